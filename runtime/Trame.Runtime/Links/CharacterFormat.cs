using System.Globalization;

namespace Trame.Links;

/// <summary>The bits of one character on a serial line, as in 7E1.</summary>
internal readonly record struct CharacterFormat(int DataBits, ParityKind Parity, double StopBits)
{
    private const int StartBits = 1;

    // In the order of ParityKind.
    private const string ParityLetters = "NOEMS";

    public static CharacterFormat Default => new(DataBits: 8, ParityKind.None, StopBits: 1);

    public bool HasParity => Parity != ParityKind.None;

    /// <summary>Whether a text in lower case is a format.</summary>
    public static bool IsValid(string text) => text is [>= '5' and <= '8', 'n' or 'e' or 'o' or 'm' or 's', .. "1" or "1.5" or "2"];

    /// <summary>Reads a text that is valid.</summary>
    public static CharacterFormat Parse(string text)
    {
        var parity = (ParityKind)ParityLetters.IndexOf(text[1], StringComparison.OrdinalIgnoreCase);
        double stopBits = double.Parse(text.AsSpan(2), CultureInfo.InvariantCulture);
        return new CharacterFormat(text[0] - '0', parity, stopBits);
    }

    /// <summary>How long a character takes, rounded up so that no wait that is counted in characters ends early.</summary>
    public TimeSpan TimeAt(int baud)
    {
        int parityBits = HasParity ? 1 : 0;
        double bits = StartBits + DataBits + parityBits + StopBits;
        return TimeSpan.FromTicks((long)Math.Ceiling(bits * TimeSpan.TicksPerSecond / baud));
    }

    public override string ToString()
    {
        char parity = ParityLetters.ElementAtOrDefault((int)Parity);
        return FormattableString.Invariant($"{DataBits}{parity}{StopBits}");
    }
}
