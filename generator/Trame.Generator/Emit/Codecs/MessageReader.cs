using Trame.Generator.Emit.Values;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the <c>Read</c> method of a codec, and the methods that it calls.</summary>
internal sealed class MessageReader(CodeWriter code, CodecClass owner)
{
    /// <summary>The parameter that has a bit for each tentative field which is not to be tried.</summary>
    public const string LeftOut = "left_out";

    private readonly TypeModel _type = owner.Model;
    private readonly FieldReader _fields = new(owner);

    public void Write()
    {
        // Inside a small caller, a decoder would use up what the JIT allows for inlining, and its primitives would stay calls.
        code.Line(Known.NotInlined);
        string parameters = $"{Known.Bytes} source, bool isFinal, bool fills, out {owner.Message} value";
        string header = $"internal static {Known.Result} Read({parameters})";
        int tentative = _type.Fields.Count(field => field.IsTentative);
        if (tentative == 0)
        {
            code.Block(header, WriteBody);
        }
        else
        {
            string method = owner.Members.New("ReadWithout");
            code.Block(header, () => WriteAttempts(method, attempts: 1 << tentative));
            code.Method($"private static {Known.Result} {method}(int {LeftOut}, {parameters})", WriteBody);
        }

        _fields.WriteMethods(code);
    }

    private void WriteAttempts(string method, int attempts)
    {
        code.Line($"var result = {method}(0, source, isFinal, fills, out value);");
        code.Block($"for (int i = 1; i < {attempts} && result.Status == {Known.Invalid}; i++)", () =>
        {
            code.Line($"var next = {method}(i, source, isFinal, fills, out value);");
            code.Line($"result = next.IsSuccess ? next : {Known.Results}.Furthest(result, next);");
        });
        code.Line("return result;");
    }

    private void WriteBody()
    {
        bool backtracks = _type.Layout == Layout.Words || _type.Items.Any(FieldReader.Backtracks);
        var decoder = new DecoderWriter(code, owner, Identifiers.ForMethod()) { Backtracks = backtracks };
        code.Line("value = default!;");

        // Starting from a constant lets the JIT work out every offset up to the first field that varies.
        code.Line("int at = 0;");
        if (backtracks)
        {
            code.Line($"{Known.Result} missed = default;");
        }

        string start = _type.Requirements.Count > 0 ? decoder.Mark("Start") : "";
        if (_type.Width is { } width)
        {
            ReadWidth(width, decoder);
        }

        ReadItems(decoder);
        code.Gap();
        string arguments = CSharp.Commas(_type.Fields.Select(field => _fields.Locals[field.Name]));
        code.Line($"value = new({arguments});");
        foreach (Requirement requirement in _type.Requirements)
        {
            Check(requirement, start);
        }

        code.Line($"return {Known.Results}.Done(at);");
    }

    /// <summary>A length that fits no width is read with the first, so that the failure points at a field.</summary>
    private void ReadWidth(WidthChoice width, DecoderWriter decoder)
    {
        IEnumerable<string> others = width.Options.Skip(1).Select(option => $"{option.Length} => {option.Width}");
        string arms = CSharp.Commas([.. others, $"_ => {width.Default}"]);
        _fields.Locals[width.Field.Name] = decoder.Locals.New(NumberEmitter.WidthLocal);
        code.Line($"int {NumberEmitter.WidthLocal} = (source.Length - at) switch {{ {arms} }};");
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
        string holds = new FormulaEmitter(owner.Names, owner.ValueOf).Write(requirement.Condition);
        code.If($"!{holds}", $"return {expectation}.Refused(source, {start}, at);");
    }
}
