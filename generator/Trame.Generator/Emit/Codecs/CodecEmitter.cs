using Trame.Generator.Emit.Values;
using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the class, nested in a message, that reads, measures, writes and checks it.</summary>
internal sealed class CodecEmitter(CodeWriter code, TypeModel type, CSharpNames names)
{
    /// <summary>Inside a small caller, a decoder would use up what the JIT allows for inlining, and its primitives would stay calls.</summary>
    private const string NotInlined =
        "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]";

    private readonly Statics _statics = new(type, names);

    public void Write() => code.Method("internal static class Codec", () =>
        {
            var fields = new FieldReader(_statics);
            var writer = new LayoutWriter(_statics);
            string value = $"in {_statics.Self.FullName} value";
            code.Line(NotInlined);
            code.Block(
                $"internal static {Known.Result} Read({Known.Bytes} source, bool isFinal, bool fills, out {_statics.Self.FullName} value)",
                () => Read(fields)
            );
            fields.WriteMethods(code);
            code.Gap();
            code.Line($"internal static int Measure({value}) => {writer.MeasureAll()};");
            code.Method($"internal static int Write({value}, {Known.Buffer} destination, int at)", () => writer.Write(code, type.Items));
            new Validator(code, _statics, writer).Write();
            writer.WriteMethods(code);
            _statics.Write(code);
        });

    private void Read(FieldReader fields)
    {
        var cursor = new Cursor(code, _statics, Identifiers.ForMethod())
        {
            Backtracks = type.Layout == Layout.Words || type.Items.Any(FieldReader.Backtracks),
        };
        code.Line("value = default!;");

        // Starting from a constant lets the JIT work out every offset up to the first field that varies.
        code.Line("int at = 0;");
        if (cursor.Backtracks)
        {
            code.Line($"{Known.Result} missed = default;");
        }

        string start = type.Requirements.Count > 0 ? cursor.Mark("Start") : "";
        if (type.Width is { } width)
        {
            string byLength = string.Concat(width.Options.Skip(1).Select(option => $"{option.Length} => {option.Width}, "));
            fields.Locals[width.Field.Name] = cursor.Locals.New(NumberEmitter.WidthLocal);
            code.Line($"int {NumberEmitter.WidthLocal} = (source.Length - at) switch {{ {byLength}_ => {width.Options[0].Width} }};");
        }

        if (type.Layout == Layout.Words)
        {
            new WordsReader(type, fields, cursor).Read();
        }
        else
        {
            new LayoutReader(type.Items, fields, _statics).Read(cursor);
            code.Gap();
            cursor.FailIf("fills && at != source.Length", cursor.Missed(_statics.Rule(new("end", "End"), "nothing more")));
        }

        code.Gap();
        code.Line($"value = new({string.Join(", ", type.Fields.Select(field => fields.Locals[field.Name]))});");
        foreach (Requirement rule in type.Requirements)
        {
            string failure = $"{_statics.Rule(new(rule.Field, "Requirement", rule.Clause), rule.Text)}.Refused(source, {start}, at)";
            code.If(
                $"!{new FormulaEmitter(_statics.Names, name => $"value.{_statics.Self.Property(name)}").Write(rule.Condition)}",
                $"return {failure};"
            );
        }

        code.Line($"return {Known.Results}.Done(at);");
    }
}
