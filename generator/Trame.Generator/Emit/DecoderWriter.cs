using Trame.Language.Model;

namespace Trame.Generator.Emit;

/// <summary>Writes the statements of a decoding method. It knows what the input and the offset are called there, and how to fail.</summary>
/// <remarks>A part that reads from a narrower or an unescaped input gets a copy with other names.</remarks>
internal sealed record DecoderWriter(CodeWriter Code, CodecClass Class, Identifiers Locals)
{
    private const string Decline = "return false;";

    /// <summary>The span that is read.</summary>
    public string Source { get; init; } = "source";

    /// <summary>The variable that holds the offset in <see cref="Source"/>.</summary>
    public string At { get; init; } = "at";

    /// <summary>The condition that no more input can come.</summary>
    public string IsFinal { get; init; } = "isFinal";

    /// <summary>Whether the next value must reach the end of the input.</summary>
    public bool Fills { get; init; }

    /// <summary>Whether the method keeps, in <c>missed</c>, the furthest attempt that it gave up.</summary>
    public bool Backtracks { get; init; }

    /// <summary>Whether the method only accepts. It gives up on whatever is wrong or in doubt, and does not say why.</summary>
    public bool IsQuick { get; init; }

    /// <summary>The condition that texts, lists and classes are made. Without it the bytes are only checked.</summary>
    public string Builds { get; init; } = "builds";

    /// <summary>The long that holds the size of the next value, where a formula gives that.</summary>
    public string? Size { get; init; }

    /// <summary>Where the next value goes, if it is to be made only once the whole message is known to be right.</summary>
    public PostponedValue? Postponed { get; init; }

    /// <summary>Tells a failure in terms of the method's own input.</summary>
    public Func<string, string> Locate { get; init; } = failure => failure;

    public string SourceLength => $"{Source}.Length";

    /// <summary>The bytes from an earlier offset up to the current one.</summary>
    public string Since(string start) => $"{Source}[{start}..{At}]";

    /// <summary>A statement that fails.</summary>
    public string Return(string failure) =>
        this switch
        {
            { IsQuick: true } => Decline,
            { Backtracks: true } => $"return {Furthest(failure)};",
            _ => $"return {Locate(failure)};",
        };

    /// <summary>A statement that gives up an attempt, whose failure is reported later if nothing else gets further.</summary>
    public string Remember(string failure) => $"missed = {Furthest(failure)};";

    public void FailIf(string condition, string failure) => Code.If(condition, Return(failure));

    /// <summary>In a quick method, leaves the bytes to the general one.</summary>
    public void DeclineIf(string condition) => Code.If(condition, Decline);

    /// <summary>Declares a local with a value that allocates, made from some bytes if it is wanted.</summary>
    public void Build(string target, string bytes, Func<string, string> make)
    {
        if (Postponed is { } postponed)
        {
            postponed.Keep(Code, bytes, local => Code.Line($"var {local} = {make(postponed.Bytes)};"));
            return;
        }
        Code.Line($"var {target} = {(Builds == "true" ? make(bytes) : $"{Builds} ? {make(bytes)} : default!")};");
    }

    /// <summary>The failure that a byte is wrong or missing, by default the current one.</summary>
    public string Missed(string expectation, string? at = null)
    {
        at ??= At;
        return $"{expectation}.Missed({Source}, {at}, {IsFinal})";
    }

    public string Missed(FaultSubject subject, Fragment expected) => Missed(Class.Expectation(subject, expected));

    /// <summary>The failure that the bytes since <paramref name="start"/> are well formed, and their value is not allowed.</summary>
    public string Refused(string expectation, string start) => $"{expectation}.Refused({Source}, {start}, {At})";

    /// <summary>Keeps the current offset in a new local.</summary>
    public string Mark(string name)
    {
        string local = Locals.Local(name);
        Code.Line($"int {local} = {At};");
        return local;
    }

    public void ReadLiteral(string bytes, FaultSubject subject)
    {
        if (bytes.Length == 0)
        {
            return;
        }

        string literal = bytes.Length == 1 ? CSharp.Byte(bytes[0]) : CSharp.Bytes(bytes);
        FailIf($"!{Known.Literals}.TryRead({Source}, ref {At}, {literal})", Missed(subject, Expected.Literal(bytes)));
    }

    public void ReadLiteral(LiteralItem literal, FaultSubject subject)
    {
        if (literal is { Spellings: [var only], IsAnyCase: false })
        {
            ReadLiteral(only, subject);
            return;
        }

        // The longest first, since a shorter one may be its start.
        IEnumerable<string> spellings = literal.Spellings.OrderByDescending(spelling => spelling.Length).Select(CSharp.Bytes);
        string choose = $"{(literal.IsAnyCase ? Known.Keywords : Known.Literals)}.Choose";
        IEnumerable<string> misses = spellings.Select(spelling => $"!{choose}({Source}, ref {At}, {IsFinal}, {spelling})");
        FailIf(string.Join(" && ", misses), Missed(subject, Expected.Of(literal)));
    }

    /// <summary>Steps over a number of bytes, whatever they are.</summary>
    public void Skip(int count, string expectation)
    {
        FailIf($"{SourceLength} - {At} < {count}", Missed(expectation, SourceLength));
        Code.Line($"{At} += {count};");
    }

    /// <summary>A writer for the input up to an offset, after which nothing more can come.</summary>
    public DecoderWriter UpTo(string end, string name)
    {
        string region = Locals.Local(name);
        Code.Line($"var {region} = {Source}[..{end}];");
        return this with { Source = region, IsFinal = "true", Locate = failure => Locate($"{Known.Results}.Within({Source}, {failure})") };
    }

    private string Furthest(string failure) => $"{Known.Results}.Furthest(missed, {Locate(failure)})";
}
