using Trame.Generator.Emit.Codecs;
using Trame.Generator.Naming;

namespace Trame.Generator.Emit.Values;

/// <summary>A field whose type is another message.</summary>
internal sealed class MessageValueEmitter(MessageNames type) : ValueEmitter
{
    public override string Type => type.FullName;

    public override string Kind => "Message";

    public override IEnumerable<string> Facts => [$"Message = {type.Descriptor}"];

    public override void Read(Cursor cursor, Site site, string target)
    {
        string result = cursor.Locals.Local(site.Property + "Result");
        cursor.Code.Line(
            $"var {result} = {Type}.Codec.Read({cursor.Source}[{cursor.At}..], {cursor.IsFinal}, fills: {CSharp.Bool(cursor.Fills)}, out var {target});"
        );
        cursor.FailIf($"!{result}.IsSuccess", $"{result}.At({cursor.At} + {result}.Offset)");
        cursor.Code.Line($"{cursor.At} += {result}.Offset;");
    }

    public override string Measure(string value, Statics statics) => $"{Type}.Codec.Measure({value})";

    public override string Write(string value, Statics statics) => $"{Type}.Codec.Write({value}, destination, at)";

    public override IEnumerable<Rule> Rules(string value, Site site, Statics statics) =>
        type.IsStruct ? [] : [new($"{Known.Rules}.IsMissing({value})", "a value")];

    public override string Untyped(string value) => $"{type.Descriptor}.Describe({value})";

    public override string Typed(string untyped) => $"({Type})(({Known.Descriptors}.MessageValue){untyped}).ToMessage()";
}
