using System.ComponentModel;
using System.Runtime.CompilerServices;
using Trame.Faults;

namespace Trame.Codecs;

/// <summary>For generated code: collects violations. The list is null until there is one, so a valid value allocates nothing.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Rules
{
    private const int LongestShown = 40;

    /// <summary>Whether a value is null, though its type says that it cannot be.</summary>
    public static bool IsMissing(object? value) => value is null;

    /// <summary>Adds a value that is not what <see cref="Expected"/> says. <paramref name="index"/> is that of a repeated field.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static List<Violation> Add<T>(List<Violation>? violations, string field, Phrase expected, T found, int index = -1) =>
        Append(violations, RuntimeFaults.InvalidValue.With(expected, Excerpt(found)), field, index);

    /// <summary>Adds a value that is not what is stated in words.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static List<Violation> Add<T>(List<Violation>? violations, string field, string expected, T found, int index = -1) =>
        Add(violations, field, Phrase.Verbatim(expected), found, index);

    /// <summary>Adds a secret that is not what <see cref="Expected"/> says. What was found reads <c>something else</c>.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static List<Violation> AddSecret(List<Violation>? violations, string field, Phrase expected, int index = -1) =>
        Append(violations, RuntimeFaults.InvalidValue.With(expected, RuntimePhrases.Secret), field, index);

    /// <summary>Adds a <c>require</c> that does not hold, by its text in the spec.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static List<Violation> AddRequirement(List<Violation>? violations, string field, string text) =>
        Append(violations, RuntimeFaults.BrokenRequirement.With(text), field);

    /// <summary>Adds a field that is given where its <c>when</c> does not hold, or absent where it does.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static List<Violation> AddCondition(List<Violation>? violations, string field, bool isGiven)
    {
        FaultCode code = isGiven ? RuntimeFaults.GivenAgainstCondition : RuntimeFaults.AbsentAgainstCondition;
        return Append(violations, code.With(), field);
    }

    /// <summary>Adds that the words of a message would not each read back into their own field.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static List<Violation> AddAmbiguousWords(List<Violation>? violations) =>
        Append(violations, RuntimeFaults.AmbiguousWords.With(), field: "words");

    /// <summary>Adds that a value would read back as another alternative of its <c>oneof</c>.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static List<Violation> AddOtherAlternative(List<Violation>? violations, string field) =>
        Append(violations, RuntimeFaults.OtherAlternative.With(), field);

    /// <summary>Adds a violation that is stated in words.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static List<Violation> Say(List<Violation>? violations, string field, string expected, string found, int index = -1) =>
        Append(violations, RuntimeFaults.StatedMismatch.With(expected, found), field, index);

    /// <summary>Adds the violations of a nested message under its field's name.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static List<Violation>? Nest(List<Violation>? violations, string field, List<Violation>? inner, int index = -1) =>
        inner is null ? violations : Prefixed(violations ?? [], Indexed(field, index), inner);

    private static List<Violation> Append(List<Violation>? violations, Fault fault, string field, int index = -1)
    {
        violations ??= [];
        violations.Add(new Violation(fault.In(Indexed(field, index))));
        return violations;
    }

    private static List<Violation> Prefixed(List<Violation> violations, string field, List<Violation> inner)
    {
        violations.AddRange(inner.Select(violation => violation with { Field = $"{field}.{violation.Field}" }));
        return violations;
    }

    private static string Indexed(string field, int index) => index < 0 ? field : FormattableString.Invariant($"{field}[{index}]");

    private static object Excerpt(object? found) =>
        found switch
        {
            null => RuntimePhrases.Nothing,
            ByteString bytes => Excerpt(bytes.ToText()),
            string { Length: > LongestShown } text => RuntimePhrases.LongText.With(text[..LongestShown], text.Length),
            string text => RuntimePhrases.Text.With(text),
            _ => found,
        };
}
