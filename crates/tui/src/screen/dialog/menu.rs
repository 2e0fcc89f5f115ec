//! Lists to choose from.

use super::{Prompt, Question, Recordings};
use crate::algorithms::usable_with;
use crate::screen::game::{Challenge, LADDER};
use crate::screen::keys::Action;
use crate::screen::session::Session;
use boxwise_engine::Contender;
use boxwise_streams::{Adversary, Generator};
use std::path::PathBuf;

const PROGRAM_HELP: &str = "Type the command of a program that places pieces, such as \
    exec:python3 greedy.py. `tui new-plugin NAME --lang python` writes one.";

#[derive(Clone)]
pub enum Choice {
    Algorithm {
        contender: Contender,
        is_ticked: bool,
    },
    Program,
    Generator(&'static Generator),
    Adversary(&'static Adversary),
    Typed,
    ForkWith(&'static Generator),
    Challenge(&'static Challenge),
    Log(PathBuf),
    Perform(Action),
}

pub struct Item {
    pub columns: Vec<String>,
    /// Shown below the list while the cursor is here.
    pub about: String,
    pub choice: Choice,
}

pub struct Menu {
    pub title: String,
    /// A few sentences above the list, or none.
    pub preface: &'static str,
    /// One for each column, or none.
    pub headings: &'static [&'static str],
    pub hint: &'static str,
    pub items: Vec<Item>,
    pub cursor: usize,
    has_been_ticked: bool,
}

fn item(name: &str, about: &str, choice: Choice) -> Item {
    Item {
        columns: vec![name.into(), about.into()],
        about: about.into(),
        choice,
    }
}

impl Menu {
    fn new(title: String, hint: &'static str, items: impl IntoIterator<Item = Item>) -> Self {
        Self {
            title,
            preface: "",
            headings: &[],
            hint,
            items: items.into_iter().collect(),
            cursor: 0,
            has_been_ticked: false,
        }
    }

    /// The algorithms on the screen, ticked, and then the rest of the registry.
    pub fn of_algorithms(session: &Session) -> Self {
        let registered = usable_with(session.setup.spacing).unwrap_or_default();
        let shown = session.contenders();
        let is_new =
            |other: &Contender| shown.iter().all(|each| each.identity() != other.identity());
        let others = registered.iter().map(|&each| Contender::from(each));
        let entry = |contender: Contender| {
            let identity = contender.identity().clone();
            let algorithm = registered.iter().find(|each| each.name == identity.name);
            let choice = Choice::Algorithm {
                is_ticked: !is_new(&contender),
                contender,
            };
            let about = algorithm.map_or("A program of your own", |each| each.summary);
            item(&identity.to_string(), about, choice)
        };
        let program = item("exec:…", "Add a program of your own", Choice::Program);
        let items = shown.iter().cloned().chain(others.filter(is_new));
        Self::new(
            "Algorithms".into(),
            "space ticks · e sets options · o adds a program · Enter runs · Esc",
            items.map(entry).chain([program]),
        )
    }

    pub fn of_sources() -> Self {
        let typed = item("typed", "Type each piece yourself", Choice::Typed);
        let generators = Generator::ALL
            .iter()
            .map(|each| item(each.name, each.summary, Choice::Generator(each)));
        let adversaries = Adversary::ALL
            .iter()
            .map(|each| item(each.name, each.summary, Choice::Adversary(each)));
        let files = [
            ("a file…", "Open a list of pieces or a log", Action::Open),
            ("a recording…", "Pick one from logs/", Action::Recordings),
        ];
        let files = files.map(|(name, about, action)| item(name, about, Choice::Perform(action)));
        let items = [typed].into_iter().chain(generators).chain(adversaries);
        Self::new(
            "Generators and adversaries".into(),
            "Enter starts · e sets n, seed or size · o opens a file · Esc",
            items.chain(files),
        )
    }

    pub fn of_forks(step: usize) -> Self {
        let first = [
            item(
                "typed pieces",
                "Keep the pieces so far, and type the next",
                Choice::Perform(Action::Type),
            ),
            item(
                "other algorithms",
                "Keep all the pieces, and change who packs them",
                Choice::Perform(Action::Algorithms),
            ),
        ];
        let generators = Generator::ALL.iter().map(|each| {
            let name = format!("then {}", each.name);
            item(&name, each.summary, Choice::ForkWith(each))
        });
        Self::new(
            format!("Fork at step {step} into a new recording"),
            "Enter forks · Esc",
            first.into_iter().chain(generators),
        )
    }

    /// The cursor starts on the first challenge that is not among the titles in `won`.
    pub fn of_challenges(won: &[&str]) -> Self {
        let entry = |(challenge, number): (&'static Challenge, usize)| {
            let mark = if won.contains(&challenge.title) {
                "✓"
            } else {
                " "
            };
            let title = format!("{mark} {number}  {}", challenge.title);
            Item {
                columns: vec![title, format!("as the {}", challenge.side())],
                about: challenge.task.into(),
                choice: Choice::Challenge(challenge),
            }
        };
        let first_open = LADDER.iter().position(|each| !won.contains(&each.title));
        Self {
            preface: "Online packing is a game for two. The adversary sends rectangles, one at \
                a time. The packer puts each one down for good, and wants the box around them \
                all to stay small. The score is a ratio: the perimeter of that box over OPT, the \
                best that could be done with hindsight. Below, shelf is a simple algorithm, and \
                the paper is the one that `tui tour` explains.",
            cursor: first_open.unwrap_or(0),
            ..Self::new(
                "Challenges".into(),
                "↑ ↓ choose · Enter plays · Esc",
                LADDER.iter().zip(1..).map(entry),
            )
        }
    }

    pub fn of_recordings(recordings: Recordings) -> Self {
        let items = recordings.entries.into_iter().map(|entry| {
            let [_, _, source, algorithms] = &entry.columns;
            Item {
                about: format!("{}: {source}; {algorithms}", entry.path.display()),
                columns: entry.columns.into(),
                choice: Choice::Log(entry.path),
            }
        });
        let title = format!("Recordings in {}", recordings.folder.display());
        Self {
            headings: &Recordings::HEADINGS,
            ..Self::new(title, "↑ ↓ choose · Enter opens · Esc", items)
        }
    }

    pub fn choice(&self) -> &Choice {
        &self.items[self.cursor].choice
    }

    pub fn tick(&mut self) {
        if let Choice::Algorithm { is_ticked, .. } = &mut self.items[self.cursor].choice {
            *is_ticked ^= true;
            self.has_been_ticked = true;
        }
    }

    fn ticked_among(items: &[Item]) -> Vec<Contender> {
        let ticked = |item: &Item| match &item.choice {
            Choice::Algorithm {
                contender,
                is_ticked: true,
            } => Some(contender.clone()),
            _ => None,
        };
        items.iter().filter_map(ticked).collect()
    }

    /// Enter on an algorithm, with no tick changed, adds that one.
    pub fn into_ticked(mut self) -> Vec<Contender> {
        if let Choice::Algorithm { is_ticked, .. } = &mut self.items[self.cursor].choice {
            *is_ticked |= !self.has_been_ticked;
        }
        Self::ticked_among(&self.items)
    }

    /// Asks for the options of the algorithm at the cursor, which then joins the ticked ones.
    pub fn ask_for_options(&self, contender: &Contender) -> Prompt {
        let identity = contender.identity();
        let options = boxwise_core::registry::find(&identity.name).map_or(&[][..], |it| it.options);
        let described: Vec<_> = options
            .iter()
            .map(|option| format!("{}= {}.", option.name, option.help))
            .collect();
        let help = match &described[..] {
            _ if identity.is_program() => PROGRAM_HELP.into(),
            [] => format!("{} has no options.", identity.name),
            _ => format!("Write key=value,key=value. {}", described.join(" ")),
        };
        let needs_colon = identity.options.is_empty() && !options.is_empty();
        let text = format!("{identity}{}", if needs_colon { ":" } else { "" });
        let mut others = Self::ticked_among(&self.items[..self.cursor]);
        let at = others.len();
        others.extend(Self::ticked_among(&self.items[self.cursor + 1..]));
        Prompt::filled(Question::Algorithm { others, at, help }, text)
    }

    pub fn ask_for_program(&self) -> Prompt {
        let others = Self::ticked_among(&self.items);
        let question = Question::Algorithm {
            at: others.len(),
            others,
            help: PROGRAM_HELP.into(),
        };
        Prompt::filled(question, "exec:".into())
    }
}
