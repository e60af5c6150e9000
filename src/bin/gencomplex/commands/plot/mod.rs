//! `plot`: what a map does to the plane, in a panel for each system.

mod draw;
mod panel;
mod trace;

use std::fs;
use std::io::Write;

use crate::arguments::Plot;
use crate::expression::Expression;
use crate::limits::PLOT_RANGE;
use crate::mistake::{Failure, Mistake};
use crate::system::System;
use panel::{Map, POINT, Panel};

pub fn run(arguments: &Plot, out: &mut impl Write) -> Result<(), Failure> {
    let systems = System::lineup(&arguments.extra.rules)?;
    if systems.iter().any(|system| system.is_unit(POINT)) {
        let message = format!("`{POINT}` cannot name a unit here, since it is the map's point");
        return Err(Failure::Message(message));
    }
    let picture = picture(arguments, systems).map_err(|m| m.shown_in(&arguments.map, None))?;
    match &arguments.output {
        Some(path) => fs::write(path, picture).map_err(|e| Failure::with_file("write", path, e)),
        None => Ok(out.write_all(picture.as_bytes())?),
    }
}

fn picture(arguments: &Plot, systems: Vec<System>) -> Result<String, Mistake> {
    let expression = Expression::parse(&arguments.map)?;
    let mut maps: Vec<_> = systems.into_iter().map(|s| Map::new(s, &expression)).collect();
    let range = match arguments.range {
        Some(range) => range,
        None => fitting_range(&mut maps)?,
    };
    let panels = maps.into_iter().map(|map| Panel::new(map, range));
    let panels = panels.collect::<Result<Vec<_>, _>>()?;
    Ok(format!("{}\n", draw::document(&arguments.map, &panels, range)))
}

/// One range for all panels that holds the mapped grid, less the points flung out by a pole.
fn fitting_range(maps: &mut [Map<'_>]) -> Result<f64, Mistake> {
    const LEAST: f64 = 2.0;
    const MARGIN: f64 = 1.1;
    let mut reaches = Vec::new();
    for map in maps {
        reaches.extend(map.nodes()?.into_iter().map(|[x, y]| x.abs().max(y.abs())));
    }
    reaches.sort_by(f64::total_cmp);
    let quantile = |percent| reaches.get(reaches.len().saturating_sub(1) * percent / 100).copied();
    let reach = quantile(100).zip(quantile(75)).map_or(0.0, |(all, most)| all.min(2.5 * most));
    Ok((MARGIN * reach).clamp(LEAST, *PLOT_RANGE.end()))
}
