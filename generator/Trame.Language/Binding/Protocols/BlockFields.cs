using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Operations;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Protocols;

/// <summary>Binds the lines of a delivery that name fields of its blocks. Both directions must have those fields.</summary>
internal sealed class BlockFields(Module module, IReadOnlyList<CarrierModel> carriers)
{
    private IEnumerable<TypeModel> Frames => carriers.Select(carrier => module.Symbols[carrier.Frame].Model);

    public bool StartsLike(IEnumerable<string> signals) =>
        Frames.Any(frame =>
            !module.Symbols[frame.Ref].IsBroken && signals.Any(signal => signal.Length == 1 && frame.FirstBytes.Contains(signal[0]))
        );

    public string? BindNumber(Expression? value)
    {
        if (value is null || FieldsNamedBy(value, "Block.number") is not [var first, ..] fields)
        {
            return null;
        }

        if (!fields.TrueForAll(field => field.Codec is NumberCodec { Scale: 0 } number && number.Max > number.Min))
        {
            Report(value.Span, "A block's number is a whole number with at least two values.");
        }

        return first.Name;
    }

    public int? BindFirst(Expression? value, string? number, bool isNumbered)
    {
        if (value is null)
        {
            return null;
        }

        if (!isNumbered)
        {
            Report(value.Span, "Say which field is numbered, as in: number = Block.number;");
        }

        List<NumberCodec> codecs =
        [
            .. Frames
                .SelectMany(frame => frame.Fields)
                .Where(field => field.Name == number)
                .Select(field => field.Codec)
                .OfType<NumberCodec>(),
        ];
        decimal min = codecs.Select(codec => codec.Min).Append(int.MinValue).Max();
        decimal max = codecs.Select(codec => codec.Max).Append(int.MaxValue).Min();
        return (int?)module.Constants.Whole(value, min, max);
    }

    /// <summary><c>Block.end == MORE</c>, <c>Block.more</c> or <c>!Block.last</c>.</summary>
    public BlockEnd? BindEnd(Expression? value)
    {
        BlockEnd? end = value switch
        {
            null => null,
            OperatorExpression { Operator: Operation.Equal, Operands: [var field, NameExpression member] } => OfMember(field, member),
            OperatorExpression { Operator: Operation.Not, Operands: [var flag] } => OfFlag(flag, more: "false", last: "true"),
            _ => OfFlag(value, more: "true", last: "false"),
        };
        if (value is not null && end is not null && !carriers.All(CanBeCut))
        {
            Report(value.Span, "A message is cut into blocks only if their carrier is text or bytes, of a size from 0 or 1.");
        }

        return end;
    }

    private bool CanBeCut(CarrierModel carrier)
    {
        Field? carrying = module.Symbols[carrier.Frame].Model.Fields.FirstOrDefault(field => field.Name == carrier.Field);
        return carrying?.Codec is null or BrokenCodec or TextCodec { Min: <= 1, Pad: null, Trim: false };
    }

    private BlockEnd? OfFlag(Expression place, string more, string last)
    {
        if (FieldsNamedBy(place, "Block.end == MORE") is not [var first, ..] fields)
        {
            return null;
        }

        if (!fields.TrueForAll(field => field.Codec is FlagCodec))
        {
            Report(place.Span, $"Say which value means that more follows, as in: {place.Span.Text} == MORE.");
        }

        return new BlockEnd(first.Name, more, last);
    }

    private BlockEnd? OfMember(Expression place, NameExpression member)
    {
        if (FieldsNamedBy(place, "Block.end == MORE") is not [var first, ..] fields)
        {
            return null;
        }

        if (first.Codec is not EnumCodec { Enum: { Members.Count: 2 } type } || fields.Exists(field => field.Codec != first.Codec))
        {
            Report(
                place.Span,
                "This is an enum of two members, the same in both directions: one for a last block, and one for the others."
            );
            return new BlockEnd(first.Name, More: "", Last: "");
        }

        string[] names = [.. type.Members.Select(each => each.Name)];
        module.Index.UseMember(member.Span, type, member.Name);
        string more = module.Constants.Word(member, names) ?? names[0];
        return new BlockEnd(first.Name, more, names.Last(name => name != more || names[0] == names[1]));
    }

    /// <summary>The field of that name in each carrier. None after a mistake.</summary>
    private List<Field> FieldsNamedBy(Expression value, string sample)
    {
        if (value is not MemberExpression { Target: NameExpression type, Member: var name })
        {
            module.Reporter.Report(DiagnosticKinds.BadValue, value.Span, $"Expected a field of the block, as in {sample}.");
            return [];
        }

        if (module.Types.FindMessage(type.Token)?.Model is not { } named)
        {
            return [];
        }

        module.Index.UseField(name.Span, named.Ref, name.Text);
        if (carriers.Count > 0 && !Frames.Contains(named))
        {
            Report(type.Span, $"'{type.Name}' is no carrier.");
            return [];
        }

        var fields = new List<Field>();
        foreach (TypeModel frame in Frames)
        {
            Field? field = frame.Fields.FirstOrDefault(each => each.Name == name.Text && each.Presence == Presence.Required);
            if (field is null)
            {
                module.Unknown.Report(name.Span, $"field of {frame.Ref.Name}", name.Text, frame.Fields.Select(each => each.Name));
                return [];
            }

            fields.Add(field);
        }

        return fields.Exists(field => field.Codec is BrokenCodec) ? [] : fields;
    }

    private void Report(SourceSpan place, string message) => module.Reporter.Report(DiagnosticKinds.BadCommand, place, message);
}
