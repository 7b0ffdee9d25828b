using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the <c>Read</c> method of a codec, and the methods that it calls.</summary>
internal sealed class MessageReader(CodeWriter code, CodecClass owner)
{
    /// <summary>The parameter that has a bit for each tentative field which is not to be tried.</summary>
    public const string LeftOut = "left_out";

    private readonly TypeModel _type = owner.Model;
    private readonly TryingFieldReader _fields = new(owner);

    private string Parameters => $"{Known.Bytes} source, bool isFinal, bool fills, bool builds, out {owner.Message} value";

    public void Write()
    {
        code.Summary("Reads any bytes, and says what is wrong with them. Without 'builds' it only checks them, and allocates nothing.");
        code.Line(Known.NotInlined);
        string name = _type.Cap is { } cap ? WriteCapped(cap) : "Read";
        string header = $"internal static {Known.Result} {name}({Parameters})";
        int tentative = _type.Fields.Count(field => field.IsTentative);
        if (tentative == 0)
        {
            code.Block(header, WriteBody);
        }
        else
        {
            string method = owner.Members.New("ReadWithout");
            code.Block(header, () => WriteAttempts(method, attempts: 1 << tentative));
            code.Method($"private static {Known.Result} {method}(int {LeftOut}, {Parameters})", WriteBody);
        }
        _fields.WriteMethods(code);
    }

    /// <summary>Writes a <c>Read</c> that refuses what goes past the cap, and gives the name of the method that it calls.</summary>
    private string WriteCapped(int cap)
    {
        string method = owner.Members.New("ReadUncapped");
        string tooLong = $"{owner.Expectation(FaultSubject.End, Expected.AtMostInAll(cap))}.Missed(source, {cap}, isFinal: true)";
        code.Line($"internal static {Known.Result} Read({Parameters}) =>");
        code.Line($"    {method}(source, isFinal, fills, builds, out value) is {{ Offset: <= {cap} }} result ? result : {tooLong};");
        code.Gap();
        return method;
    }

    private void WriteAttempts(string method, int attempts)
    {
        code.Line($"var result = {method}(0, source, isFinal, fills, builds, out value);");
        code.Block($"for (int i = 1; i < {attempts} && result.Status == {Known.Invalid}; i++)", () =>
        {
            code.Line($"var next = {method}(i, source, isFinal, fills, builds, out value);");
            code.Line($"result = next.IsSuccess ? next : {Known.Results}.Furthest(result, next);");
        });
        code.Line("return result;");
    }

    private void WriteBody()
    {
        bool backtracks = _type.Layout == Layout.Words || _type.Items.Any(TryingFieldReader.Backtracks);
        var decoder = new DecoderWriter(code, owner, Identifiers.ForMethod()) { Backtracks = backtracks };
        code.Line("value = default!;");

        // Starting from a constant lets the JIT work out every offset up to the first field that varies.
        code.Line("int at = 0;");
        if (backtracks)
        {
            code.Line($"{Known.Result} missed = default;");
        }

        string start = _type.Requirements.Count > 0 ? decoder.Mark("Start") : "";
        _fields.ReadWidth(decoder);

        ReadItems(decoder);
        code.Gap();
        if (!owner.Names.Of(_type.Ref).IsStruct && _type.Requirements.Count == 0)
        {
            code.If("!builds", $"return {Known.Results}.Done(at);");
        }
        string arguments = CSharp.Commas(_type.Fields.Select(field => _fields.Locals[field.Name]));
        code.Line($"value = new({arguments});");
        foreach (Requirement requirement in _type.Requirements)
        {
            Check(requirement, start);
        }

        code.Line($"return {Known.Results}.Done(at);");
    }

    private void ReadItems(DecoderWriter decoder)
    {
        if (_type.Layout == Layout.Words)
        {
            new WordsReader(decoder, _fields).Read();
            return;
        }

        new LayoutReader(_type.Items, _fields, owner).Read(decoder);
        code.Gap();
        decoder.FailIf("fills && at != source.Length", decoder.Missed(FaultSubject.End, Expected.NothingMore));
    }

    private void Check(Requirement requirement, string start)
    {
        var subject = new FaultSubject(requirement.Field, "Requirement", requirement.Clause);
        string expectation = owner.Expectation(subject, Expected.AsWritten(requirement.Text));
        string holds = _fields.FormulasWith("value").Write(requirement.Condition);
        code.If($"!{holds}", $"return {expectation}.Refused(source, {start}, at);");
    }
}
