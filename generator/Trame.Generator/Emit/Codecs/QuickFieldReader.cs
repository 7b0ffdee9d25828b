using Trame.Generator.Emit.Values;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>
/// Writes the quick decoding of fields. It tells by a few bytes whether one is there and never goes back, and in a frame it makes what allocates last.
/// </summary>
internal sealed class QuickFieldReader(CodecClass owner) : FieldReader(owner)
{
    private readonly DigitPairs _pairs = new(owner);
    private readonly List<Action> _postponed = [];

    /// <summary>A message need put nothing off, since a frame has it checked before it has it made.</summary>
    private bool IsFrame => Owner.Model.Layout == Layout.Frame;

    /// <summary>Writes the making of the values that were put off.</summary>
    public void MakePostponed() => _postponed.ForEach(make => make());

    public override void ReadChoice(DecoderWriter decoder, ChoiceItem choice)
    {
        // An alternative that cannot be told from those behind it is the last to be tried.
        List<string?> conditions = [.. choice.Choices.Select((field, index) => Leads.Tell(decoder, field, choice.Choices.Skip(index + 1)))];
        int last = conditions.IndexOf(null);
        List<Action> readers = [.. choice.Choices.Take(last + 1).Select(field => Prepare(decoder, field))];
        foreach (Field field in choice.Choices.Skip(last + 1))
        {
            DeclareAbsent(decoder, field);
        }
        if (last == 0)
        {
            readers[0]();
            return;
        }
        for (int index = 0; index < last; index++)
        {
            decoder.Code.Block($"{(index == 0 ? "if" : "else if")} ({conditions[index]})", readers[index]);
        }
        decoder.Code.Block("else", readers[last]);
    }

    protected override void ReadRequired(DecoderWriter decoder, Field field)
    {
        if (_pairs.Covers(field))
        {
            _pairs.Read(decoder, field, Declare(decoder, field));
            return;
        }

        if (!Postpones(field))
        {
            base.ReadRequired(decoder, field);
            return;
        }
        Prepare(decoder, field)();
    }

    protected override void ReadOptional(DecoderWriter decoder, Field field)
    {
        string mayBeThere = field.When is { } condition ? Formulas.Write(condition) : Leads.Starts(decoder, field);
        decoder.Code.Block($"if ({mayBeThere})", Prepare(decoder, field));
        if (field.Blank.Length > 0)
        {
            decoder.Code.Block("else", () => decoder.ReadLiteral(field.Blank, Owner.SubjectOf(field)));
        }
    }

    /// <summary>Its elements have one size, and their number is fixed, counted, or that of the bytes which a length gives.</summary>
    protected override void ReadRepeated(DecoderWriter decoder, Field field, string? count)
    {
        int size = field.ElementLength.GetValueOrDefault();
        string target = DeclareEmpty(decoder, field);
        string number = decoder.Locals.Local(Owner.Property(field) + "Count");
        string bytes = decoder.Locals.Local(Owner.Property(field) + "Bytes");
        string? known = count ?? (field.MinCount == field.MaxCount ? $"{field.MaxCount}" : null);
        string fitting = $"(int)((uint){bytes}.Length / {size})";
        decoder.Code.Line($"var {bytes} = {decoder.Source}[{decoder.At}..];");
        decoder.Code.Line($"int {number} = {(known is null ? fitting : $"(int){known}")};");
        decoder.DeclineIf(known is null ? $"{number} is < {field.MinCount} or > {field.MaxCount}" : $"{number} > {fitting}");
        DecoderWriter elements = decoder with { Source = bytes, Fills = false };
        if (Owner.NeedsValue(field))
        {
            MakeList(elements, field, number, target);
        }
        else if (IsFrame)
        {
            CheckElements(elements, field, number);
            _postponed.Add(() => MakeList(elements, field, number, target));
        }
        else
        {
            decoder.Code.Block("if (builds)", () => MakeList(elements, field, number, target));
            decoder.Code.Block("else", () => CheckElements(elements, field, number));
        }
        decoder.Code.Line($"{decoder.At} += {number} * {size};");
    }

    private static bool TakesAnyBytes(Field field) =>
        field
            is {
                Prefix: "",
                Suffix: "",
                Codec: FloatCodec or NumberCodec { Format: NumberFormat.Binary, DeclaredMin: null, DeclaredMax: null }
            };

    private bool Postpones(Field field) => IsFrame && ValueEmitter.For(field, Owner.Names).Allocates && !Owner.NeedsValue(field);

    private string DeclareEmpty(DecoderWriter decoder, Field field)
    {
        string local = Declare(decoder, field);
        decoder.Code.Line($"{ValueEmitter.PropertyTypeOf(field, Owner.Names)} {local} = default!;");
        return local;
    }

    /// <summary>Declares the locals of a field, and gives what writes the reading of it, which may stand in a block.</summary>
    private Action Prepare(DecoderWriter decoder, Field field)
    {
        string target = DeclareEmpty(decoder, field);
        string element = decoder.Locals.Local(Owner.Property(field) + "Read");
        // The general decoder tries a field that may be absent in a method that knows nothing of what it must fill.
        decoder = decoder with { Fills = decoder.Fills && field.Presence == Presence.Required };
        if (Postpones(field))
        {
            return PrepareToPostpone(decoder, field, target, element);
        }
        return () =>
        {
            ReadElement(decoder, field, element);
            decoder.Code.Line($"{target} = {element};");
        };
    }

    private Action PrepareToPostpone(DecoderWriter decoder, Field field, string target, string element)
    {
        CodeWriter code = decoder.Code;
        var value = new PostponedValue(decoder.Locals.Local(Owner.Property(field) + "Bytes"));
        code.Line($"{Known.Bytes} {value.Bytes} = default;");
        void Make()
        {
            value.Make?.Invoke(element);
            code.Line($"{target} = {element};");
        }

        void Read() => ReadElement(decoder with { Postponed = value }, field, element);

        if (field.Presence == Presence.Required)
        {
            _postponed.Add(Make);
            return Read;
        }
        string isThere = decoder.Locals.Local("Has" + Owner.Property(field));
        code.Line($"bool {isThere} = false;");
        _postponed.Add(() => code.Block($"if ({isThere})", Make));
        return () =>
        {
            Read();
            code.Line($"{isThere} = true;");
        };
    }

    private void CheckElements(DecoderWriter decoder, Field field, string count)
    {
        if (!TakesAnyBytes(field))
        {
            ForEach(decoder with { Builds = "false" }, field, count, keep: null);
        }
    }

    private void MakeList(DecoderWriter decoder, Field field, string count, string target)
    {
        string array = decoder.Locals.Local(Owner.Property(field) + "Array");
        decoder.Code.Line($"var {array} = new {ValueEmitter.For(field, Owner.Names).Type}[{count}];");
        ForEach(decoder with { Builds = "true" }, field, $"{array}.Length", keep: array);
        decoder.Code.Line($"{target} = {Known.Quick}.ListOf({array});");
    }

    private void ForEach(DecoderWriter decoder, Field field, string count, string? keep)
    {
        string at = decoder.Locals.Local(Owner.Property(field) + "At");
        string element = decoder.Locals.Local(Owner.Property(field) + "Read");
        decoder.Code.Block($"for (int i = 0, {at} = 0; i < {count}; i++)", () =>
        {
            ReadElement(decoder with { At = at }, field, element);
            decoder.Code.Line($"{(keep is null ? "_" : $"{keep}[i]")} = {element};");
        });
    }
}
