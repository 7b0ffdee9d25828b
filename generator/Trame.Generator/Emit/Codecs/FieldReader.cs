using Trame.Generator.Emit.Values;
using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the decoding of fields. Its subclasses differ in how they tell whether one is there.</summary>
internal abstract class FieldReader(CodecClass owner)
{
    /// <summary>The local that holds each field, by the field's name.</summary>
    public Dictionary<string, string> Locals { get; } = [];

    protected CodecClass Owner { get; } = owner;

    /// <summary>Writes formulas over the fields that have been read.</summary>
    public FormulaEmitter Formulas => new(Owner.Names, name => Locals[name]);

    /// <summary>Names the local for a field.</summary>
    public string Declare(DecoderWriter decoder, Field field)
    {
        string local = decoder.Locals.Local(Owner.Property(field));
        Locals[field.Name] = local;
        return local;
    }

    /// <param name="decoder">Where the field starts.</param>
    /// <param name="field">The field.</param>
    /// <param name="count">The local that says how many elements there are, if one does.</param>
    public void Read(DecoderWriter decoder, Field field, string? count)
    {
        switch (field.Presence)
        {
            case Presence.Required:
                ReadRequired(decoder, field);
                break;
            case Presence.Repeated:
                ReadRepeated(decoder, field, field.Count is { } rule ? Checked(decoder, field, rule, Formulas.WriteSize(rule)) : count);
                break;
            default:
                ReadOptional(decoder, field);
                break;
        }
    }

    /// <summary>A length that fits no width is read with the first, so that the failure points at a field.</summary>
    public void ReadWidth(DecoderWriter decoder)
    {
        if (Owner.Model.Width is not { } width)
        {
            return;
        }
        IEnumerable<string> others = width.Options.Skip(1).Select(option => $"source.Length == {option.Length} ? {option.Width} : ");
        Locals[width.Field.Name] = decoder.Locals.New(NumberEmitter.WidthLocal);
        decoder.Code.Line($"int {NumberEmitter.WidthLocal} = {string.Concat(others)}{width.Default};");
    }

    public abstract void ReadChoice(DecoderWriter decoder, ChoiceItem choice);

    protected virtual void ReadRequired(DecoderWriter decoder, Field field) => ReadElement(decoder, field, Declare(decoder, field));

    protected abstract void ReadOptional(DecoderWriter decoder, Field field);

    protected abstract void ReadRepeated(DecoderWriter decoder, Field field, string? count);

    protected string BuildsOf(DecoderWriter decoder, Field field) => Owner.NeedsValue(field) ? "true" : decoder.Builds;

    protected string DeclareAbsent(DecoderWriter decoder, Field field)
    {
        string local = Declare(decoder, field);
        decoder.Code.Line($"{ValueEmitter.PropertyTypeOf(field, Owner.Names)} {local} = null;");
        return local;
    }

    protected void ReadElement(DecoderWriter decoder, Field field, string target)
    {
        FaultSubject subject = Owner.SubjectOf(field);
        decoder = decoder with { Builds = BuildsOf(decoder, field) };
        decoder.ReadLiteral(field.Keyword ?? new LiteralItem(Seq.Of(field.Prefix)), subject);
        if (field.Size is { } rule)
        {
            decoder = decoder with { Size = Checked(decoder, field, rule, decoder.Size ?? Formulas.WriteSize(rule)) };
        }
        string start = field.Zeros is null ? "" : decoder.Mark(subject.Identifier + "From");
        if (field.Region is { } region)
        {
            ReadInRegion(decoder, field, region, target);
        }
        else
        {
            bool fills = decoder.Fills && field.Suffix.Length == 0;
            ValueEmitter.For(field, Owner.Names).Read(decoder with { Fills = fills }, subject, target);
        }

        if (field.Zeros is { } zeros)
        {
            Sum usual = ValueEmitter.For(field, Owner.Names).Measure(target, Owner);
            decoder.Code.Line($"int {Declare(decoder, zeros)} = {Known.Codecs}.LeadingZeros.In({decoder.Since(start)}, {usual});");
        }
        decoder.ReadLiteral(field.Suffix, subject);
    }

    /// <summary>Gives a local with the size or the count that a formula says, once that is known to be possible.</summary>
    private string Checked(DecoderWriter decoder, Field field, SizeRule rule, string number)
    {
        string size = decoder.Locals.Local(Owner.Property(field) + "Size");
        string expectation = Owner.Expectation(Owner.SubjectOf(field), Expected.SizeWithin(rule));
        decoder.Code.Line($"long {size} = {number};");
        decoder.FailIf($"{size} is < {rule.Min} or > {rule.Max}", $"{expectation}.Counted({decoder.At}, {size})");
        return size;
    }

    /// <summary>Finds the end of a value that cannot find its own, then reads the value from exactly those bytes.</summary>
    private void ReadInRegion(DecoderWriter decoder, Field field, Region region, string target)
    {
        FaultSubject subject = Owner.SubjectOf(field);
        string expectation = Owner.Expectation(subject, Expected.Of(field.Codec));
        string runEnd = decoder.Mark(subject.Identifier + "End");
        string alphabet = Owner.ByteAlphabet(subject.Identifier + "Region", region.Alphabet);
        if (decoder.IsQuick && region is { Leave: 0, Lengths.Count: > 0 })
        {
            PickLength(decoder, region, runEnd, alphabet);
        }
        else
        {
            int longest = Math.Min(region.MaxLength + region.Leave, Limits.MessageBytes);
            string readRun =
                $"{Known.Runs}.TryRead({decoder.Source}, ref {runEnd}, {region.Leave}, {longest}, {alphabet}, {decoder.IsFinal})";
            decoder.FailIf($"!{readRun}", decoder.Missed(expectation, runEnd));
        }

        string valueEnd = region.Leave == 0 ? runEnd : $"({runEnd} - {region.Leave})";
        DecoderWriter inside = decoder.UpTo(valueEnd, subject.Identifier + "Region") with { Fills = true };
        ValueEmitter.For(field, Owner.Names).Read(inside, subject, target);
        decoder.FailIf($"{decoder.At} != {inside.SourceLength}", decoder.Missed(expectation));
    }

    /// <summary>The byte after each length shows whether the run goes on. That those before it belong to it, their decoder finds out.</summary>
    private static void PickLength(DecoderWriter decoder, Region region, string end, string alphabet)
    {
        decoder.Code.Line($"{end} += {region.Lengths[0]};");
        foreach (int longer in region.Lengths.Skip(1))
        {
            decoder.Code.Line($"{end} = {Known.Quick}.Extend({decoder.Source}, {end}, {decoder.At} + {longer}, {alphabet});");
        }
        decoder.DeclineIf($"{end} > {decoder.SourceLength}");
    }

    /// <summary>Writes formulas over the fields that have been read, and over the computed ones of a value that has been made.</summary>
    public FormulaEmitter FormulasWith(string value) =>
        new(Owner.Names, name => Locals.TryGetValue(name, out string? local) ? local : $"{value}.{Owner.Property(name)}");
}
