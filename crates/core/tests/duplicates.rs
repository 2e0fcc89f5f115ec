//! Two plugins of one name. They spoil the whole registry, so this is a test program of its own.

use boxwise_core::registry;

macro_rules! twin {
    ($module:ident) => {
        mod $module {
            boxwise_core::register!(boxwise_core::Algorithm::new("twin", "1", |options| Err(
                options.invalid("", "")
            )));
        }
    };
}

twin!(first);
twin!(second);

#[test]
fn the_error_names_both() {
    let message = registry::find("twin").unwrap_err().to_string();
    assert_eq!(
        message,
        "two plugins are named \"twin\", in duplicates::first and in duplicates::second; rename one"
    );
}
