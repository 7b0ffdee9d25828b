namespace Trame.Testing.Devices.Stations;

internal sealed record User(int Number, string Identifier, string? Password)
{
    /// <summary>Reads <c>1=DURAND/SECRET</c> or <c>1=DURAND</c>. Null for anything else.</summary>
    public static User? Parse(string word) =>
        word is [>= '1' and <= '9', '=', ..]
        && word[2..].Split('/') is { Length: <= 2 } names
        && names.All(name => name.Length is >= 1 and <= 8 && name.All(char.IsAsciiLetterOrDigit))
            ? new User(word[0] - '0', names[0], names.ElementAtOrDefault(1))
            : null;

    public override string ToString() => $"{Number}={Identifier}{(Password is null ? "" : "/")}{Password}";
}
