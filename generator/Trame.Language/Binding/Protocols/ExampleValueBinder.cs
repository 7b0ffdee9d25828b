using System.Globalization;
using Trame.Language.Binding.Expressions;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;
using Trame.Text;

namespace Trame.Language.Binding.Protocols;

/// <summary>Binds the value of an example, and checks that each part of it fits its field.</summary>
internal sealed class ExampleValueBinder(Module module)
{
    private static readonly Constant None = new NoneConstant();

    private readonly ConstantReader _constants = module.Constants;

    public MessageConstant BindMessage(TypeModel type, MessageExpression syntax)
    {
        var watch = new ErrorWatch(module.Reporter);
        Dictionary<string, Expression> given = GivenValues(type, syntax);

        // After a wrong name, what seems to be missing is likely to be what that name meant.
        MessageExpression? blamedForGaps = watch.SawError ? null : syntax;
        if (blamedForGaps is not null)
        {
            CheckChoices(type, given, blamedForGaps);
        }

        var values = new List<Constant>();
        foreach (Field field in type.Fields)
        {
            values.Add(
                given.TryGetValue(field.Name, out Expression? value) ? FieldValue(field, value) : Omitted(type, field, blamedForGaps)
            );
        }

        foreach (ComputedField field in type.Computed)
        {
            values.Add(given.TryGetValue(field.Name, out Expression? value) ? ComputedValue(field, value) : None);
        }

        return new MessageConstant(type.Ref, values.ToSeq());
    }

    private Dictionary<string, Expression> GivenValues(TypeModel type, MessageExpression syntax)
    {
        List<string> known = [.. FieldTypes.NamesIn(type)];
        var given = new Dictionary<string, Expression>();
        foreach ((Token name, Expression value) in syntax.Fields)
        {
            module.Index.UseField(name.Span, type.Ref, name.Text);
            if (given.ContainsKey(name.Text))
            {
                Report(name.Span, $"'{name.Text}' is given twice.");
            }
            else if (type.Filled.Contains(name.Text))
            {
                Report(name.Span, $"'{name.Text}' is filled in when {type.Ref.Name} is encoded, and is no field. Leave it out.");
            }
            else if (!known.Contains(name.Text))
            {
                string suggestion = Spelling.Suggest(name.Text, known);
                ReportUnlessExcused(name.Text, name.Span, $"{type.Ref.Name} has no field '{name.Text}'.{suggestion}");
                OfUnknownType(value);
            }

            given[name.Text] = value;
        }

        return given;
    }

    private void CheckChoices(TypeModel type, Dictionary<string, Expression> given, MessageExpression syntax)
    {
        foreach (ChoiceItem choice in type.Choices)
        {
            List<string> names = [.. choice.Choices.Select(field => field.Name)];
            if (names.Count(given.ContainsKey) != 1)
            {
                Misfit(syntax, $"Give exactly one of {Printable.OneOf(names)}.");
            }
        }
    }

    private Constant Omitted(TypeModel type, Field field, MessageExpression? blamed)
    {
        if (field.Default is { } number)
        {
            return new NumberConstant(number);
        }

        if (field is { IsSequence: true, Codec: NumberCodec sequence })
        {
            return new NumberConstant(sequence.Min);
        }

        if (field is { Presence: Presence.Repeated, MinCount: 0 })
        {
            return new ListConstant(default);
        }

        // A field with a mistake may not have been meant as a field at all.
        if (blamed is null || field.Presence is Presence.Optional or Presence.Choice || field.Codec is BrokenCodec)
        {
            return None;
        }

        return Misfit(blamed, $"The field '{field.Name}' of {type.Ref.Name} has no value.");
    }

    private Constant ComputedValue(ComputedField field, Expression value)
    {
        if (field.Formula is BoundMistake)
        {
            return OfUnknownType(value);
        }

        return field.IsFlag ? Flag(value) : Number(value, "a number");
    }

    private Constant FieldValue(Field field, Expression value)
    {
        if (field.Codec is BrokenCodec)
        {
            return OfUnknownType(value);
        }

        if (field.Presence != Presence.Repeated)
        {
            return Element(field.Codec, value);
        }

        if (value is ListExpression list && list.Elements.Count >= field.MinCount && list.Elements.Count <= field.MaxCount)
        {
            return new ListConstant(list.Elements.Select(element => Element(field.Codec, element)).ToSeq());
        }

        OfUnknownType(value);
        string elements = Printable.Amount(field.MinCount, field.MaxCount, "element");
        return Misfit(value, $"Expected a list of {elements} between brackets.");
    }

    /// <summary>Checks what can be checked of a value without its field: the messages in it name their own types.</summary>
    private Constant OfUnknownType(Expression value)
    {
        switch (value)
        {
            case ListExpression list:
                return new ListConstant(list.Elements.Select(OfUnknownType).ToSeq());
            case MessageExpression message when module.Types.Knows(message.Type.Text):
                return module.Types.Find(message.Type) is MessageSymbol type ? BindMessage(type.Model, message) : None;
            default:
                _constants.NoteUses(value);
                return None;
        }
    }

    private Constant Element(Codec codec, Expression value) =>
        codec switch
        {
            NumberCodec number => Scaled(number, value),
            DecimalCodec number => Decimal(number, value),
            FloatCodec or RealCodec => Real(value),
            TextCodec text => Text(text, value),
            DateCodec date => Date(date, value),
            EnumCodec member => Member(module.Symbols[member.Enum], value),
            MessageCodec message => Nested(message.Type, value),
            _ => Flag(value),
        };

    private Constant Nested(TypeRef type, Expression value)
    {
        if (value is not MessageExpression inner || inner.Type.Text != type.Name)
        {
            return Misfit(value, $"Expected {type.Name} {{ ... }}.");
        }

        module.Index.UseType(inner.Type.Span, type.Spec, NameKind.Message, type.Name);
        return BindMessage(module.Symbols[type].Model, inner);
    }

    private Constant Flag(Expression value) =>
        value is NameExpression { Name: "true" or "false" } flag
            ? new FlagConstant(flag.Name == "true")
            : Misfit(value, "Expected true or false.");

    private Constant Scaled(NumberCodec codec, Expression value)
    {
        decimal step = codec.Step;
        return Number(value, $"a number from {codec.DescribeBounds()}", Fits);

        bool Fits(decimal number) => number >= codec.Min * step && number <= codec.Max * step && number % step == 0;
    }

    private Constant Decimal(DecimalCodec codec, Expression value)
    {
        decimal min = codec.Min ?? (codec.Numerals.IsSigned ? decimal.MinValue : 0);
        decimal max = codec.Max ?? decimal.MaxValue;
        return Number(value, codec.Describe(), number => number >= min && number <= max);
    }

    /// <summary>A literal has no exponent, so a number that needs one is given as text.</summary>
    private Constant Real(Expression value)
    {
        const NumberStyles Style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        if (value is StringExpression text && double.TryParse(text.Value, Style, CultureInfo.InvariantCulture, out double real))
        {
            bool isFinite = real is >= double.MinValue and <= double.MaxValue;
            return isFinite
                ? new RealConstant(real.ToString("R", CultureInfo.InvariantCulture))
                : Misfit(value, "Expected a finite number.");
        }
        Constant number = Number(value, "a number such as 1.5, or one with an exponent between quotes, such as \"9.9E37\"");
        return number is NumberConstant plain ? new RealConstant(Printable.Number(plain.Value)) : None;
    }

    private Constant Number(Expression value, string expected, Func<decimal, bool>? fits = null)
    {
        if (_constants.TryNumber(value) is { } number && (fits is null || fits(number)))
        {
            return new NumberConstant(number);
        }

        if (value is NameExpression name && _constants.IsHidden(name.Name))
        {
            module.Reporter.FailSilently();
            return None;
        }

        return Misfit(value, $"Expected {expected}.");
    }

    private Constant Text(TextCodec codec, Expression value)
    {
        if (codec.Encoding is not null && _constants.Resolve(value) is StringExpression { Characters: var characters })
        {
            // Its size in bytes is known only to the encoder, which 'trame check' runs.
            return characters.Length <= codec.Max ? new TextConstant(characters) : Misfit(value, $"Expected {codec.Describe()}.");
        }
        if (_constants.Bytes(value) is not { } text)
        {
            return None;
        }

        bool fitsLength = text.Length >= codec.ShortestValue && text.Length <= codec.Max;
        if (!fitsLength || !text.All(character => codec.Alphabet.Contains(character)))
        {
            return Misfit(value, $"Expected {codec.Describe(codec.ShortestValue)}.");
        }

        return codec.IsBytes ? new BytesConstant(text) : new TextConstant(text);
    }

    private Constant Date(DateCodec codec, Expression value)
    {
        Constant? moment = value is StringExpression text ? DateText.Parse(codec.Kind, text.Value) : null;
        int? year = moment switch
        {
            DateConstant date => date.Value.Year,
            DateTimeConstant both => both.Value.Year,
            _ => null,
        };
        bool isOutOfReach = codec.HasShortYear && year is < DateCodec.FirstShortYear or > DateCodec.LastShortYear;
        if (moment is not null && !isOutOfReach)
        {
            return moment;
        }

        string years = codec.HasShortYear ? $", from {DateCodec.FirstShortYear} to {DateCodec.LastShortYear}" : "";
        return Misfit(value, $"Expected a value such as \"{DateText.SampleOf(codec.Kind)}\"{years}.");
    }

    private Constant Member(EnumSymbol symbol, Expression value)
    {
        EnumModel type = symbol.Model;
        string name = (value as NameExpression)?.Name ?? "";
        if (type.Members.FirstOrDefault(member => member.Name == name) is { } found)
        {
            module.Index.UseMember(value.Span, type.Ref, name);
            return new MemberConstant(type.Ref, found.Value);
        }

        // Whether it was meant to be open, and for which numbers, may be just what is broken.
        if (value is NumberExpression && symbol.IsBroken)
        {
            return None;
        }

        if (value is NumberExpression && type.Ref is { IsOpen: true, Number: { } codec })
        {
            return Scaled(codec, value) is NumberConstant code ? new MemberConstant(type.Ref, (long)code.Value) : None;
        }

        List<string> members = [.. type.Members.Select(member => member.Name)];
        string suggestion = Spelling.Suggest(name, members);
        ReportUnlessExcused(name, value.Span, $"Expected {Printable.OneOf(members)}.{suggestion}");
        return None;
    }

    private void ReportUnlessExcused(string unknown, SourceSpan place, string message)
    {
        if (module.Unknown.IsExcused(unknown, NameReach.Local))
        {
            module.Reporter.FailSilently();
        }
        else
        {
            Report(place, message);
        }
    }

    private Constant Misfit(Expression value, string message)
    {
        Report(value.Span, message);
        return None;
    }

    private void Report(SourceSpan place, string message) => module.Reporter.Report(DiagnosticKinds.BadExample, place, message);
}
