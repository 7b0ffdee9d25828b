using Trame.Faults;

namespace Trame.Cli.Output;

/// <summary>The catalogue of what the tool asks an operator. An id never changes.</summary>
internal static class Prompts
{
    public static readonly Phrase Confirm = new("prompt.confirm", "Does {0} show {1}? [y]es, [n]o, [s]kip, skip [a]ll:");
    public static readonly Phrase Operate = new("prompt.operate", "Please {0}. Done? [y]es, [s]kip, skip [a]ll:");
    public static readonly Phrase Read = new("prompt.read", "Please read {0}. A number, [s]kip, skip [a]ll:");
    public static readonly Phrase UnclearComma = new(
        "prompt.unclear_comma",
        "Write thousands without a comma, and decimals after a point."
    );
}
