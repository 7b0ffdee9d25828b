using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Values;

/// <summary>A field whose type is another message.</summary>
internal sealed class MessageValueEmitter(TypeRef type, MessageNames messageNames, bool allocates) : ValueEmitter
{
    public override TypeName Type => messageNames.Type;

    public override FieldKind Kind => FieldKind.Message;

    public override bool Allocates => allocates;

    public override void Read(DecoderWriter decoder, FaultSubject subject, string target)
    {
        if (decoder.IsQuick)
        {
            ReadQuickly(decoder, subject, target);
            return;
        }
        string result = decoder.Locals.Local(subject.Identifier + "Result");
        string rest = $"{decoder.Source}[{decoder.At}..]";
        decoder.Code.Line($"var {result} = {Type}.Codec.Read({Arguments(decoder, rest, decoder.Builds)}, out var {target});");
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

    private string Arguments(DecoderWriter decoder, string bytes, string builds) =>
        $"{bytes}, {decoder.IsFinal}, fills: {CSharp.Bool(decoder.Fills)}, builds: {(allocates ? builds : "true")}";

    private void ReadQuickly(DecoderWriter decoder, FaultSubject subject, string target)
    {
        string length = decoder.Locals.Local(subject.Identifier + "Length");
        string rest = $"{decoder.Source}[{decoder.At}..]";
        string Fails(string bytes, string builds, string outputs) =>
            $"!{Type}.Codec.Accept({Arguments(decoder, bytes, builds)}, {outputs})";

        if (decoder.Postponed is { } postponed)
        {
            postponed.Keep(decoder.Code, rest, local => decoder.DeclineIf(Fails(postponed.Bytes, "true", $"out var {local}, out _")));
            decoder.DeclineIf(Fails(postponed.Bytes, "false", $"out _, out int {length}"));
        }
        else
        {
            decoder.DeclineIf(Fails(rest, decoder.Builds, $"out var {target}, out int {length}"));
        }
        decoder.Code.Line($"{decoder.At} += {length};");
    }
}
