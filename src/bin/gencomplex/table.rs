//! The look of the command's tables. Cells never wrap, so that a value can be copied whole.

use comfy_table::{ContentLineStyle, LineStyle, Row, Table, TableStyle};

const STYLE: TableStyle = TableStyle::new()
    .header_lines(ContentLineStyle::none().junction('│'))
    .header_separator(LineStyle::none().fill('─').junction('┼'))
    .content_lines(ContentLineStyle::none().junction('│'));

/// A table of rows that take one line each.
pub fn compact(header: impl Into<Row>, rows: impl IntoIterator<Item: Into<Row>>) -> String {
    render(STYLE, header, rows)
}

/// A table with a line between its rows, which may be tall.
pub fn ruled(header: impl Into<Row>, rows: impl IntoIterator<Item: Into<Row>>) -> String {
    render(STYLE.row_separator(LineStyle::none().fill('─').junction('┼')), header, rows)
}

fn render(
    style: TableStyle,
    header: impl Into<Row>,
    rows: impl IntoIterator<Item: Into<Row>>,
) -> String {
    Table::new().load_style(style).set_header(header).add_rows(rows).trim_fmt()
}
