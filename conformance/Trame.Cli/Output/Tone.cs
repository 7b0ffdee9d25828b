namespace Trame.Cli.Output;

internal enum Tone
{
    Plain,
    Heading,
    Good,
    Doubtful,
    Bad,
}
