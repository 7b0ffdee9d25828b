namespace Trame.Specs.Lcr;

/// <summary>Where a question carries its identification (clause 6.2.1).</summary>
public enum IdentificationMode
{
    /// <summary>Among the command's parameters: <c>CFV ID=name</c>.</summary>
    Parameter,

    /// <summary>Before the command: <c>ID name CFV</c>.</summary>
    Datagram,

    /// <summary>In a question of its own, which the client sends before each command, since a station may forget it.</summary>
    Direct,
}
