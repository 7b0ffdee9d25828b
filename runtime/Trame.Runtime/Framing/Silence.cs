namespace Trame.Framing;

/// <summary>How long a line has been quiet, by what that shows.</summary>
internal enum Silence
{
    None,

    /// <summary>A few characters long. It separates frames, but a line of text may go on after it.</summary>
    Pause,

    /// <summary>Long enough to end a bad line of text.</summary>
    Break,

    /// <summary>A whole time-out, or the end of a datagram: no frame goes on after it.</summary>
    End,
}
