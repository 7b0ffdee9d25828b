using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Values;

/// <summary>A field whose type is another message.</summary>
internal sealed class MessageValueEmitter(TypeRef type, MessageNames messageNames) : ValueEmitter
{
    public override TypeName Type => messageNames.Type;

    public override FieldKind Kind => FieldKind.Message;

    public override void Read(DecoderWriter decoder, FaultSubject subject, string target)
    {
        string result = decoder.Locals.Local(subject.Identifier + "Result");
        string rest = $"{decoder.Source}[{decoder.At}..]";
        string fills = CSharp.Bool(decoder.Fills);
        decoder.Code.Line($"var {result} = {Type}.Codec.Read({rest}, {decoder.IsFinal}, fills: {fills}, out var {target});");
        decoder.FailIf($"!{result}.IsSuccess", $"{result}.At({decoder.At} + {result}.Offset)");
        decoder.Code.Line($"{decoder.At} += {result}.Offset;");
    }

    public override Sum Measure(string value, CodecClass owner) => Sum.Of($"{Type}.Codec.Measure({value})");

    public override string Write(string value, CodecClass owner) => $"{Type}.Codec.Write({value}, destination, at)";

    public override IEnumerable<ValueRule> Rules(string value, FaultSubject subject, CodecClass owner) =>
        messageNames.IsStruct ? [] : [new ValueRule($"{Known.Rules}.IsMissing({value})", Expected.Value)];

    public override Fragment ToUntyped(string value, ShortNames names) => Fragment.Call(names.DescriptorOf(type) + ".Describe", value);

    public override Fragment ToTyped(string untyped, ShortNames names) =>
        $"({names.Of(Type)})((Descriptors::MessageValue){untyped}).ToMessage()";

    public override void Describe(Initializer descriptor, ShortNames names) => descriptor.Set("Message", names.DescriptorOf(type));
}
