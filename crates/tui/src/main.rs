//! The `tui` program.

fn main() -> std::process::ExitCode {
    boxwise::main()
}
