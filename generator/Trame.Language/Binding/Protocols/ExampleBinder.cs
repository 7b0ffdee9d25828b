using System.Globalization;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;
using Trame.Text;

namespace Trame.Language.Binding.Protocols;

/// <summary>Binds examples, and checks that each value fits its field. Whether the bytes agree is for the generated codec to show.</summary>
internal sealed class ExampleBinder(Module module)
{
    private static readonly Constant None = new NoneConstant();

    private readonly Values _values = module.Values;

    public Seq<ExampleModel> BindAll()
    {
        var names = new NameScope(module);
        return module
            .All<ExampleDeclaration>()
            .Where(example => example.Claims.Count > 0)
            .Select(example => Bind(example, names))
            .OfType<ExampleModel>()
            .ToSeq();
    }

    private ExampleModel? Bind(ExampleDeclaration syntax, NameScope names)
    {
        names.Declare(syntax.Name, NameKind.Example);
        var options = new Options(syntax.Options, _values);
        string? clause = options.Clause;
        options.Finish("an example");
        if (syntax.Type is null || module.FindMessage(syntax.Type) is not { } type)
        {
            return null;
        }

        Seq<ExampleLine> lines = syntax
            .Claims.Select(line => new ExampleLine(line.Kind, Bytes(line, type), SourceLine.Of(line.Keyword.Span)))
            .ToSeq();
        return new(
            syntax.Name.Text,
            syntax.Doc,
            clause ?? type.Model.Clause,
            type.Model.Ref,
            syntax.Value is null ? None : Message(type.Model, syntax.Value),
            lines
        );
    }

    private string Bytes(ClaimSyntax line, TypeSymbol type)
    {
        string? bytes = _values.Bytes(line.Bytes);
        if (bytes is not null && line.Kind != Claim.Rejects && (bytes.Length < type.Shape.Min || bytes.Length > type.Shape.Max))
        {
            Misfit(
                line.Bytes,
                $"This has {Printable.Amount(bytes.Length, bytes.Length, "byte")}, and {type.Model.Ref.Name} has {Printable.Amount(type.Shape.Min, type.Shape.Max, "byte")}."
            );
        }

        return bytes ?? "";
    }

    private MessageConstant Message(TypeModel type, MessageExpression syntax)
    {
        List<string> known = [.. type.Fields.Select(field => field.Name), .. type.Computed.Select(field => field.Name)];
        var given = new Dictionary<string, Expression>();
        bool hasUnknown = false;
        foreach ((Token name, Expression value) in syntax.Fields)
        {
            if (!known.Contains(name.Text) || given.ContainsKey(name.Text))
            {
                hasUnknown = true;
                module.Reporter.Report(
                    DiagnosticKinds.BadExample,
                    name.Span,
                    given.ContainsKey(name.Text)
                        ? $"'{name.Text}' is given twice."
                        : $"{type.Ref.Name} has no field '{name.Text}'.{Spelling.Suggest(name.Text, known)}"
                );
            }

            given[name.Text] = value;
        }

        foreach (
            ChoiceItem choice in type.Choices.Where(choice =>
                !hasUnknown && choice.Choices.Count(field => given.ContainsKey(field.Name)) != 1
            )
        )
        {
            Misfit(syntax, $"Give exactly one of {Printable.OneOf(choice.Choices.Select(field => field.Name))}.");
        }

        IEnumerable<Constant> values = type.Fields.Select(field =>
            given.TryGetValue(field.Name, out Expression? value) ? FieldValue(field, value)
            : field == type.Width?.Field ? new NumberConstant(type.Width.Options[0].Width)
            : field is { Presence: Presence.Repeated, MinCount: 0 } ? new ListConstant(default)
            : field.Presence is Presence.Optional or Presence.Choice || hasUnknown ? None
            : Misfit(syntax, $"The field '{field.Name}' of {type.Ref.Name} has no value.")
        );
        IEnumerable<Constant> computed = type.Computed.Select(field =>
            !given.TryGetValue(field.Name, out Expression? value) ? None
            : field.IsFlag ? Flag(value)
            : Number(value, null, null, null, "a number")
        );
        return new(type.Ref, values.Concat(computed).ToSeq());
    }

    private Constant FieldValue(Field field, Expression value) =>
        field.Presence != Presence.Repeated ? Element(field.Codec, value)
        : value is ListExpression list && list.Elements.Count >= field.MinCount && list.Elements.Count <= field.MaxCount
            ? new ListConstant(list.Elements.Select(element => Element(field.Codec, element)).ToSeq())
        : Misfit(value, $"Expected a list of {Printable.Amount(field.MinCount, field.MaxCount, "element")} between brackets.");

    private Constant Element(Codec codec, Expression value) =>
        codec switch
        {
            NumberCodec number => Number(
                value,
                number.Min * number.Step,
                number.Max * number.Step,
                number.Step,
                $"a number from {number.Bounds}"
            ),
            DecimalCodec number => Number(value, number.Min ?? (number.Numerals.IsSigned ? null : 0), number.Max, null, number.Expected),
            FloatCodec => Number(value, null, null, null, "a number") is NumberConstant real ? new RealConstant(real.Value) : None,
            TextCodec text => TextValue(text, value),
            DateCodec date => Date(date, value),
            EnumCodec member => Member(module.Symbols[member.Enum].Model, value),
            MessageCodec message => value is MessageExpression inner && inner.Type.Text == message.Type.Name
                ? Message(module.Symbols[message.Type].Model, inner)
                : Misfit(value, $"Expected {message.Type.Name} {{ ... }}."),
            _ => Flag(value),
        };

    private Constant Flag(Expression value) =>
        value is NameExpression { Name: "true" or "false" } flag
            ? new FlagConstant(flag.Name == "true")
            : Misfit(value, "Expected true or false.");

    private Constant Number(Expression value, decimal? min, decimal? max, decimal? step, string expected) =>
        _values.TryNumber(value) is { } number && !(number < min || number > max) && number % step is null or 0
            ? new NumberConstant(number)
            : Misfit(value, $"Expected {expected}.");

    private Constant TextValue(TextCodec codec, Expression value) =>
        _values.Bytes(value) is not { } text ? None
        : text.Length >= codec.ShortestValue && text.Length <= codec.Max && text.All(character => codec.Alphabet.Contains(character))
            ? (codec.IsBytes ? new BytesConstant(text) : new TextConstant(text))
        : Misfit(value, $"Expected {codec.Describe(codec.ShortestValue)}.");

    private Constant Date(DateCodec codec, Expression value)
    {
        (string format, string sample) = codec.Kind switch
        {
            DateKind.Date => ("yyyy-MM-dd", "1996-03-18"),
            DateKind.Time => ("HH:mm:ss.FFFFFFF", "17:22:14"),
            _ => ("yyyy-MM-dd HH:mm:ss.FFFFFFF", "1996-03-18 17:22:14"),
        };
        return
            value is StringExpression text
            && DateTime.TryParseExact(
                text.Value.Replace('T', ' '),
                format,
                CultureInfo.InvariantCulture,
                DateTimeStyles.NoCurrentDateDefault,
                out DateTime moment
            )
            && (!codec.HasShortYear || moment.Year is >= 1970 and <= 2069)
            ? Moment(codec.Kind, moment)
            : Misfit(value, $"Expected a value such as \"{sample}\"{(codec.HasShortYear ? ", from 1970 to 2069" : "")}.");
    }

    private static Constant Moment(DateKind kind, DateTime moment) =>
        kind switch
        {
            DateKind.Date => new DateConstant(moment),
            DateKind.Time => new TimeConstant(moment.TimeOfDay),
            _ => new DateTimeConstant(moment),
        };

    private Constant Member(EnumModel type, Expression value)
    {
        string name = (value as NameExpression)?.Name ?? "";
        Constant code =
            type.Members.FirstOrDefault(member => member.Name == name) is { } found ? new NumberConstant(found.Value)
            : type.Ref is { IsOpen: true, Number: { } number } && value is NumberExpression
                ? Number(value, number.Min, number.Max, 1, $"a number from {number.Bounds}")
            : Misfit(
                value,
                $"Expected {Printable.OneOf(type.Members.Select(member => member.Name))}.{Spelling.Suggest(name, type.Members.Select(member => member.Name))}"
            );
        return code is NumberConstant known ? new MemberConstant(type.Ref, (long)known.Value) : None;
    }

    private Constant Misfit(Expression value, string message)
    {
        module.Reporter.Report(DiagnosticKinds.BadExample, value.Span, message);
        return None;
    }
}
