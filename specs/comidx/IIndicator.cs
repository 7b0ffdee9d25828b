namespace Trame.Specs.Comidx;

/// <summary>What the indicator's side of the line procedure needs of an indicator.</summary>
public interface IIndicator
{
    /// <summary>Its station number.</summary>
    int Station { get; }

    /// <summary>Whether it grants the line. When it does not, a bid gets NAK.</summary>
    bool IsReady { get; }

    /// <summary>Whether it has a command. One that it does not have gets NAK.</summary>
    bool Knows(ByteString command);

    /// <summary>Carries out a command that it knows.</summary>
    /// <returns>The answer's data, or null to be asked again shortly, as while a load settles.</returns>
    ByteString? Execute(ByteString command);

    /// <summary>Shows an error code.</summary>
    void Show(IndicatorError code);
}
