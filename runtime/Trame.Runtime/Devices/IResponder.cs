namespace Trame.Devices;

/// <summary>What a simulated device does, apart from the procedure that its ports follow.</summary>
internal interface IResponder
{
    /// <summary>How long until it does something by itself, or null.</summary>
    TimeSpan? WakeIn => null;

    /// <summary>Bytes that are no frame, and that it wants to hear of all the same.</summary>
    IEnumerable<ByteString> OddBytes => [];

    /// <summary>Whether it wants to hear of every line of text that is no frame.</summary>
    bool TakesBadLines => false;

    void Take(Incoming incoming);

    /// <summary>Does what is due by now.</summary>
    void Wake() { }
}
