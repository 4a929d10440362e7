//! The `automata` command.

fn main() -> std::process::ExitCode {
    automata_cli::main()
}
