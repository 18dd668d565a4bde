//! Shows, checks and generates segment-LCD panels.

fn main() -> std::process::ExitCode {
    eg_segment_lcd::cli::main()
}
