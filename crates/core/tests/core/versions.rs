//! Several versions of one name.

use boxwise_core::{Algorithm, register, registry};

macro_rules! version {
    ($version:literal) => {
        register!(Algorithm::new("row", $version, |options| Err(
            options.invalid("", "")
        )));
    };
}

version!("9");
version!("10");
version!("1.5");

#[test]
fn a_bare_name_is_the_newest_and_the_others_stay_out_of_the_list() {
    let version = |name| registry::find(name).map(|found| found.version);
    assert_eq!(
        ["row", "row@9", "row@10"].map(version),
        [Ok("10"), Ok("9"), Ok("10")]
    );
    assert_eq!(
        (
            registry::all().unwrap().len(),
            registry::all_versions().unwrap().len()
        ),
        (1, 3)
    );
    let message = version("row@2").unwrap_err().to_string();
    assert_eq!(
        message,
        "this build has no version 2 of row, only 1.5, 9, 10"
    );
}
