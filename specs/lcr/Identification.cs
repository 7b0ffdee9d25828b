namespace Trame.Specs.Lcr;

/// <summary>Who a client says it is. An identifier selects a user; a password also lifts the protection against writes.</summary>
public sealed class Identification
{
    private readonly bool _hasPassword;

    /// <summary>Makes an identification. With neither name it is the bare ID that a station without passwords asks for.</summary>
    /// <exception cref="ArgumentException">A name is empty, is the joker, or holds a separator.</exception>
    public Identification(string? identifier = null, string? password = null, IdentificationMode mode = IdentificationMode.Parameter)
    {
        Identifier = identifier;
        Mode = mode;
        Names = [.. new[] { identifier, password }.OfType<string>()];
        _hasPassword = password is not null;
        if (!Names.All(IsAllowed))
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
    public override string ToString()
    {
        string who = Identifier ?? "a user";
        return _hasPassword ? $"{who} with a password ({Mode})" : $"{who} ({Mode})";
    }

    // The spec says what a name may hold, as that of any user.
    private static bool IsAllowed(string name) => name != LcrProtocol.Everyone && new User(Number: 1, name).Validate().Count == 0;
}
