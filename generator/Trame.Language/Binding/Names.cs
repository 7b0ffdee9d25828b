using Trame.Language.Diagnostics;
using Trame.Language.Syntax;

namespace Trame.Language.Binding;

/// <summary>One scope of public C# names. A name that C# or the generated code needs gets a suffix; two that become one are a mistake.</summary>
internal sealed class Names(Reporter reporter, string suffix, params string[] reserved)
{
    /// <summary>The members of every generated message.</summary>
    public static readonly string[] MessageMembers =
    [
        "Encode",
        "TryEncode",
        "Decode",
        "TryDecode",
        "Validate",
        "MaxLength",
        "Codec",
        "Equals",
        "GetHashCode",
        "ToString",
        "GetType",
        "Deconstruct",
        "PrintMembers",
        "EqualityContract",
        "Clone",
        "MemberwiseClone",
        "Finalize",
        "ReferenceEquals",
    ];

    private readonly Dictionary<string, Token> _taken = [];

    public IReadOnlyDictionary<string, Token> Taken => _taken;

    /// <summary><c>car_park</c> and <c>CAR_PARK</c> become <c>CarPark</c>. The result starts with a capital, so it is never a keyword.</summary>
    public static string Pascal(string name)
    {
        string joined = string.Concat(
            System
                .Text.RegularExpressions.Regex.Split(name, "[^A-Za-z0-9]+")
                .Where(word => word.Length > 0)
                .Select(word =>
                    char.ToUpperInvariant(word[0]) + (word.Any(char.IsLower) ? word.Substring(1) : word.Substring(1).ToLowerInvariant())
                )
        );
        return joined.Length > 0 && char.IsLetter(joined[0]) ? joined : "N" + joined;
    }

    /// <summary>A type keeps its name when that is already a fitting C# one.</summary>
    public static string OfType(string name) => name[0] is >= 'A' and <= 'Z' && !name.Contains('_') ? name : Pascal(name);

    public string Declare(Token name, string? identifier = null)
    {
        identifier ??= Pascal(name.Text);
        while (reserved.Contains(identifier))
        {
            identifier += suffix;
        }

        if (_taken.TryGetValue(identifier, out Token? earlier))
        {
            string where = $"{earlier.Span.File.Name}({earlier.Span.File.PositionOf(earlier.Span.Start).Line + 1})";
            reporter.Report(
                DiagnosticKinds.Duplicate,
                name.Span,
                earlier.Text == name.Text
                    ? $"'{name.Text}' is already declared at {where}."
                    : $"'{name.Text}' and '{earlier.Text}' at {where} both need the C# name '{identifier}'."
            );
        }
        else
        {
            _taken.Add(identifier, name);
        }

        return identifier;
    }
}
