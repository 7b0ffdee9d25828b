using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;

namespace Trame.Language.Binding.Layouts;

/// <summary>Turns a type with its arguments into a codec. Each method gives null after a mistake that leaves nothing of it.</summary>
/// <param name="module">The spec.</param>
/// <param name="wordEnds">Bytes that text leaves out unless it says otherwise, because they end a word.</param>
/// <param name="earlier">The fields before it in its message, which a size can name.</param>
internal sealed class CodecBinder(Module module, ByteSet wordEnds = default, FieldBinder? earlier = null)
{
    private readonly ConstantReader _constants = module.Constants;

    public Codec? Bind(TypeSyntax type, OptionReader options)
    {
        if (!IsBuiltIn(type.Name.Text))
        {
            return Named(type);
        }

        if (!CheckArguments(type))
        {
            return null;
        }

        return type.Name.Text switch
        {
            "text" or "bytes" or "char" => new TextBinder(module, type, options, earlier).Bind(wordEnds),
            "real" => new RealBinder(module, type, options).Bind(),
            "date" => Date(DateKind.Date, type.Arguments[0]),
            "time" => Date(DateKind.Time, type.Arguments[0]),
            "datetime" => Date(DateKind.DateTime, type.Arguments[0]),
            _ => new NumberBinder(module, type, options, earlier).Bind(),
        };
    }

    /// <summary>A whole number with no sign, as lengths, checksums, enums and groups of bits need.</summary>
    /// <param name="type">The number's type.</param>
    /// <param name="owner">What needs it, as the subject of a sentence.</param>
    /// <param name="mayVary">Whether it can do without a fixed width.</param>
    public NumberCodec? BindPlainNumber(TypeSyntax type, string owner, bool mayVary = false)
    {
        var options = new OptionReader(type.Named, _constants);
        Codec? codec = Bind(type, options);
        if (codec is null)
        {
            options.Abandon();
            return null;
        }

        options.Finish($"'{type.Name.Text}'");
        bool hasFittingWidth = mayVary || codec.FixedLength is not null;
        if (hasFittingWidth && codec is NumberCodec { Numerals.IsSigned: false, Scale: 0, WidthField: null } number)
        {
            return number;
        }

        Report(
            type.Name,
            $"{owner} is written as a whole number {(mayVary ? "with" : "of fixed width and")} no sign, such as u8, u16be, hex(2) or digits(3)."
        );
        return null;
    }

    private bool IsBuiltIn(string name) => BuiltInTypes.IsReserved(name) || (BuiltInTypes.Contains(name) && !module.Types.Knows(name));

    private bool CheckArguments(TypeSyntax type)
    {
        string name = type.Name.Text;
        string? sample = IsBuiltIn(name) ? BuiltInTypes.SampleArgument(name) : null;
        if (type.Arguments.Count == (sample is null ? 0 : 1))
        {
            return true;
        }

        Report(type.Name, sample is null ? $"'{name}' takes no argument." : $"'{name}' takes one argument, as in {name}({sample}).");
        _constants.NoteUses(type);
        return false;
    }

    private Codec? Named(TypeSyntax type)
    {
        Token name = type.Name;
        bool isKnown = module.Types.Knows(name.Text);
        string? advice = isKnown ? null : ForeignTypes.Advice(name.Text);
        if (!isKnown)
        {
            _constants.NoteUses(type);
        }

        if (advice is not null)
        {
            module.Reporter.Report(DiagnosticKinds.Unknown, name.Span, $"Unknown type '{name.Text}'. {advice}");
            return null;
        }

        TypeSymbol? symbol = module.Types.Find(name, BuiltInTypes.All);
        if (!isKnown || !CheckArguments(type))
        {
            return null;
        }

        switch (symbol)
        {
            case MessageSymbol message:
                return new MessageCodec(message.Model.Ref);
            case EnumSymbol members when members.HasWireForm || members.IsBroken:
                return new EnumCodec(members.Model.Ref);
            case EnumSymbol:
                Report(name, $"The enum '{name.Text}' does not say how it is written. Give it a type, as in: enum {name.Text} : char");
                return null;
            default:
                return null;
        }
    }

    private DateCodec? Date(DateKind kind, Expression argument)
    {
        if (_constants.Bytes(argument) is not { } pattern)
        {
            return null;
        }

        if (!DatePatterns.Fits(kind, pattern))
        {
            _constants.Refuse(argument, DatePatterns.Describe(kind));
            return null;
        }

        return new DateCodec(kind, pattern);
    }

    private void Report(Token place, string message) => module.Reporter.Report(DiagnosticKinds.BadValue, place.Span, message);
}
