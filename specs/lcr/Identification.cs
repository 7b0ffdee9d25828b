namespace Trame.Specs.Lcr;

/// <summary>Who a client says it is. An identifier selects a user; a password also lifts the protection against writes.</summary>
public sealed class Identification
{
    /// <summary>Makes an identification. With neither name it is the bare ID that a station without passwords asks for.</summary>
    /// <exception cref="ArgumentException">A name is empty, is the joker, or holds a separator.</exception>
    public Identification(string? identifier = null, string? password = null, IdentificationMode mode = IdentificationMode.Parameter)
    {
        (Identifier, Mode, Names) = (identifier, mode, [.. new[] { identifier, password }.OfType<string>()]);
        if (Names.Any(name => name == LcrProtocol.Everyone || new User(1, name).Validate().Count > 0))
        {
            throw new ArgumentException(
                "An identifier or a password is printable ASCII without a space, a comma, / or =, and is not the joker."
            );
        }
    }

    /// <summary>The identifier, if one is given.</summary>
    public string? Identifier { get; }

    /// <summary>Where questions carry it.</summary>
    public IdentificationMode Mode { get; }

    internal ValueList<string> Names { get; }

    /// <summary>The identifier and the mode, never the password.</summary>
    public override string ToString() =>
        $"{Identifier ?? "a user"}{(Names.Count > (Identifier is null ? 0 : 1) ? " with a password" : "")} ({Mode})";
}
