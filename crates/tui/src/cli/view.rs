//! The arguments of the commands that open the screen.

use crate::screen::{GraphicsChoice, Playing};
use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};

fn graphics() -> impl TypedValueParser<Value = GraphicsChoice> {
    PossibleValuesParser::new(GraphicsChoice::NAMED.map(|(name, _)| name)).map(|typed| {
        let named = GraphicsChoice::NAMED
            .into_iter()
            .find(|&(name, _)| name == typed);
        named.unwrap_or_default().1
    })
}

#[derive(Args)]
#[command(next_help_heading = "Screen")]
pub struct ViewArgs {
    /// Start paused
    #[arg(long)]
    pub paused: bool,
    /// Pieces a second; 0 is as fast as possible [default: about 20 seconds for the whole stream]
    #[arg(long, value_name = "N")]
    pub speed: Option<u32>,
    #[command(flatten)]
    graphics: GraphicsArgs,
}

#[derive(Args)]
#[command(next_help_heading = "Screen")]
pub struct GraphicsArgs {
    /// How packings are drawn: in real pixels by a terminal's protocol, or in cells of text
    #[arg(long, value_name = "KIND", default_value = "auto", value_parser = graphics())]
    graphics: GraphicsChoice,
}

impl ViewArgs {
    pub fn resolve(self) -> Playing {
        Playing {
            paused: self.paused,
            speed: self.speed,
            ..self.graphics.resolve()
        }
    }
}

impl GraphicsArgs {
    pub fn resolve(self) -> Playing {
        Playing {
            graphics: self.graphics,
            ..Playing::default()
        }
    }
}
