//! A recorded run as a finished packing. Nothing is packed again.

use crate::algorithms::{find_recorded, list_names};
use crate::files::load_log;
use crate::source::SourceName;
use crate::{Error, Job, Outcome, Packed};
use boxwise_record::Score;

impl Job {
    /// The run in the log that is the job's source, as `tui replay --format json` gives it. If the
    /// log has several runs, the job's algorithm names one; the default is the first.
    ///
    /// A damaged log gives the part that is intact, and [`Packed::check`] reports the damage.
    pub fn replay(self) -> Result<Packed, Error> {
        self.carry_out(replay)
    }
}

fn replay(job: &Job) -> Outcome<Packed> {
    job.refuse_rules_of_pack()?;
    let path = job.workload.source.as_ref().and_then(SourceName::path);
    let path = path.ok_or_else(|| Error::Usage("only a log can be replayed".into()))?;
    let mut recording = load_log(path, job.reporter())?;
    let names = list_names(&recording.header.algorithms);
    let run = match job.one_algorithm()? {
        Some(text) => find_recorded(&recording.header.algorithms, text).ok_or_else(|| {
            Error::Usage(format!(
                "{} has no run of {text}, only {names}",
                path.display()
            ))
        })?,
        None if recording.runs.len() > 1 => {
            job.reporter()
                .note(format_args!("this is the first of the log's runs: {names}"));
            0
        }
        None => 0,
    };
    let history = recording.runs.swap_remove(run);
    let mut header = recording.header;
    header.algorithms = vec![history.identity().clone()];
    let score = Score::of(&history, header.goal());
    let mut packed = Packed::new(history, score, header, job.check_outputs([])?);
    packed.fault = Error::after(recording.loss).err();
    Ok(packed)
}
