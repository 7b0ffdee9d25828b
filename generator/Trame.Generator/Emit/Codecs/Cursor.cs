using Trame.Language.Text;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Where a decoder that is being written stands: the names of its input and offset, and how it reports a failure.</summary>
internal sealed record Cursor(CodeWriter Code, Statics Statics, Identifiers Locals)
{
    public string Source { get; init; } = "source";

    public string At { get; init; } = "at";

    public string IsFinal { get; init; } = "isFinal";

    /// <summary>Whether the next value must reach the end of the input.</summary>
    public bool Fills { get; init; }

    /// <summary>Whether the method keeps, in <c>missed</c>, the furthest attempt that it gave up.</summary>
    public bool Backtracks { get; init; }

    /// <summary>Tells a failure in terms of the method's own input.</summary>
    public Func<string, string> Locate { get; init; } = failure => failure;

    public string Return(string failure) =>
        Backtracks ? $"return {Known.Results}.Furthest(missed, {Locate(failure)});" : $"return {Locate(failure)};";

    public string Remember(string failure) => $"missed = {Known.Results}.Furthest(missed, {Locate(failure)});";

    public void FailIf(string condition, string failure) => Code.If(condition, Return(failure));

    public string Missed(string rule, string? at = null) => $"{rule}.Missed({Source}, {at ?? At}, {IsFinal})";

    public string Refused(string rule, string start) => $"{rule}.Refused({Source}, {start}, {At})";

    /// <summary>Keeps the current offset in a new local.</summary>
    public string Mark(string name)
    {
        string local = Locals.Local(name);
        Code.Line($"int {local} = {At};");
        return local;
    }

    public void ReadLiteral(string bytes, Site site)
    {
        if (bytes.Length > 0)
        {
            string expected = bytes.Length == 1 ? CSharp.Byte(bytes[0]) : CSharp.Bytes(bytes);
            FailIf($"!{Known.Literals}.TryRead({Source}, ref {At}, {expected})", Missed(Statics.Rule(site, Printable.Bytes(bytes))));
        }
    }

    /// <summary>Steps over a number of bytes, whatever they are.</summary>
    public void Skip(int count, string rule)
    {
        FailIf($"{Source}.Length - {At} < {count}", Missed(rule, $"{Source}.Length"));
        Code.Line($"{At} += {count};");
    }

    /// <summary>A cursor on the input up to an offset, after which nothing more can come.</summary>
    public Cursor UpTo(string end, string name)
    {
        string region = Locals.Local(name);
        Code.Line($"var {region} = {Source}[..{end}];");
        return this with { Source = region, IsFinal = "true", Locate = failure => Locate($"{Known.Results}.Within({Source}, {failure})") };
    }
}
