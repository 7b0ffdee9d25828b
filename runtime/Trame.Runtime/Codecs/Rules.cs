using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Trame.Text;

namespace Trame.Codecs;

/// <summary>For generated code: collects violations. The list is null until there is one, so a valid value allocates nothing.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Rules
{
    private const int LongestShown = 40;

    /// <summary>Whether a value is null, though its type says that it cannot be.</summary>
    public static bool IsMissing(object? value) => value is null;

    /// <summary>Adds a violation.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static List<Violation> Add<T>(List<Violation>? violations, string field, string expected, T found, int index = -1)
    {
        violations ??= [];
        violations.Add(new(Indexed(field, index), expected, Show(found)));
        return violations;
    }

    /// <summary>Adds a violation whose finding is already in words.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static List<Violation> Say(List<Violation>? violations, string field, string expected, string found, int index = -1)
    {
        violations ??= [];
        violations.Add(new(Indexed(field, index), expected, found));
        return violations;
    }

    /// <summary>Adds the violations of a nested message under its field's name.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static List<Violation>? Nest(List<Violation>? violations, string field, List<Violation>? inner, int index = -1) =>
        inner is null ? violations : Prefixed(violations ?? [], Indexed(field, index), inner);

    private static List<Violation> Prefixed(List<Violation> violations, string field, List<Violation> inner)
    {
        violations.AddRange(inner.Select(violation => violation with { Field = $"{field}.{violation.Field}" }));
        return violations;
    }

    private static string Indexed(string field, int index) => index < 0 ? field : FormattableString.Invariant($"{field}[{index}]");

    private static string Show<T>(T found) =>
        found switch
        {
            null => "nothing",
            string text => Show(text),
            ByteString bytes => Show(bytes.ToText()),
            DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
            DateOnly date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            _ => FormattableString.Invariant($"{found}"),
        };

    private static string Show(string text)
    {
        var shown = new StringBuilder("\"");
        foreach (char character in text.Take(LongestShown))
        {
            shown.Append(character <= 0xFF ? Notation.Format([(byte)character]) : FormattableString.Invariant($"<U+{(int)character:X4}>"));
        }

        shown.Append('"');
        return text.Length > LongestShown ? FormattableString.Invariant($"{shown}... ({text.Length} long)") : shown.ToString();
    }
}
