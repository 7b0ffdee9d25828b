using Trame.Generator.Emit.Values;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the <c>Read</c> method of a codec, and the methods that it calls.</summary>
internal sealed class MessageReader(CodeWriter code, CodecClass owner)
{
    private readonly TypeModel _type = owner.Model;
    private readonly FieldReader _fields = new(owner);

    public void Write()
    {
        // Inside a small caller, a decoder would use up what the JIT allows for inlining, and its primitives would stay calls.
        code.Line(Known.NotInlined);
        string parameters = $"{Known.Bytes} source, bool isFinal, bool fills, out {owner.Message} value";
        code.Block($"internal static {Known.Result} Read({parameters})", WriteBody);
        _fields.WriteMethods(code);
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
