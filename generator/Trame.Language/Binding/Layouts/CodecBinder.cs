using System.Text.RegularExpressions;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Turns a type with its arguments into a codec.</summary>
/// <param name="module">The spec.</param>
/// <param name="separators">Bytes that text leaves out unless it says otherwise, because they end a word.</param>
/// <param name="width">The message's <c>width</c>, if it has one.</param>
internal sealed class CodecBinder(Module module, ByteSet separators = default, WidthChoice? width = null)
{
    private static readonly string[] BuiltIn = ["text", "char", "bytes", "date", "time", "datetime", .. NumberBinder.TypeNames];
    private static readonly Regex PatternPart = new(@"\G(yyyy|yy|MM|dd|HH|mm|ss|f{1,7}|\.F{1,7}\z|[^yMdHmsfF])");

    // These would be read as fixed letters, which is never what a manual means by them.
    private static readonly Regex Miscased = new("YY|DD|hh|SS");

    private readonly Values _values = module.Values;

    public static bool IsBuiltIn(string name) => BuiltIn.Contains(name);

    public Codec? Bind(TypeSyntax type, Options options)
    {
        string name = type.Name.Text;
        bool isSized = name is "text" or "bytes" or "date" or "time" or "datetime" or "digits" or "hex" or "decimal" or "bcd" or "nibbles";
        if ((IsBuiltIn(name) || module.Knows(name)) && type.Arguments.Count != (isSized ? 1 : 0))
        {
            string sample = name switch
            {
                "date" => "\"ddMMyy\"",
                "time" => "\"HHmmss\"",
                "datetime" => "\"ddMMyyHHmmss\"",
                "nibbles" => "0x30",
                _ => "4",
            };
            module.Reporter.Report(
                DiagnosticKinds.BadValue,
                type.Name.Span,
                isSized ? $"'{name}' takes one argument, as in {name}({sample})." : $"'{name}' takes no argument."
            );
            return null;
        }

        return name switch
        {
            "text" or "bytes" => _values.Size(type.Arguments[0], 0, Limits.FieldBytes) is var (min, max)
                ? Text(type, min, max, options)
                : null,
            "char" => Text(type, 1, 1, options),
            "date" => Date(DateKind.Date, type.Arguments[0], "yMd", ""),
            "time" => Date(DateKind.Time, type.Arguments[0], "Hm", "sfF"),
            "datetime" => Date(DateKind.DateTime, type.Arguments[0], "yMdHm", "sfF"),
            _ when IsBuiltIn(name) => new NumberBinder(_values, type, options, width).Bind(),
            _ => Named(type.Name),
        };
    }

    /// <summary>A whole number of fixed width and no sign, as lengths, checksums and bit fields need.</summary>
    public NumberCodec? BindPlainNumber(TypeSyntax type, string owner, bool mayVary = false)
    {
        var options = new Options(type.Named, _values);
        Codec? codec = Bind(type, options);
        if (codec is null)
        {
            return null;
        }

        options.Finish($"'{type.Name.Text}'");
        if (
            codec is NumberCodec { Numerals.IsSigned: false, Scale: 0, WidthField: null } number
            && (mayVary || number.FixedLength is not null)
        )
        {
            return number;
        }

        module.Reporter.Report(
            DiagnosticKinds.BadValue,
            type.Name.Span,
            $"{owner} is written as a whole number of fixed width and no sign, such as u8, u16be, hex(2) or digits(3)."
        );
        return null;
    }

    private Codec? Named(Token name)
    {
        if (!module.Knows(name.Text) && ForeignTypes.Advice(name.Text) is { } advice)
        {
            module.Reporter.Report(DiagnosticKinds.Unknown, name.Span, $"Unknown type '{name.Text}'. {advice}");
            return null;
        }

        switch (module.Find(name, BuiltIn))
        {
            case TypeSymbol type:
                return new MessageCodec(type.Model.Ref);
            case EnumSymbol { HasWireForm: true } members:
                return new EnumCodec(members.Model.Ref);
            case EnumSymbol:
                module.Reporter.Report(
                    DiagnosticKinds.BadValue,
                    name.Span,
                    $"The enum '{name.Text}' does not say how it is written. Give it a type, as in: enum {name.Text} : char"
                );
                return null;
            default:
                return null;
        }
    }

    private TextCodec? Text(TypeSyntax type, int min, int max, Options options)
    {
        bool isBytes = type.Name.Text == "bytes";
        ByteSet alphabet = options["chars"] is { } chars
            ? Characters(chars)
            : (isBytes ? ByteSet.All : ByteSet.PrintableAscii) - separators;
        var codec = new TextCodec(min, max, alphabet - ByteSet.Of(options.Bytes("except") ?? ""), isBytes);
        if (!isBytes && options["unlike"] is { } unlike)
        {
            codec = codec with
            {
                Unlike =
                    unlike is NameExpression name
                    && module.Find(new(TokenKind.Name, name.Name, name.Span)) is EnumSymbol { Model.IsSpelled: true } words
                        ? words.Model.Ref
                        : _values.Wrong<EnumRef>(unlike, "the name of an enum of char or text"),
            };
        }

        if (!isBytes && min == max && options.Byte("pad") is { } pad)
        {
            codec = codec with
            {
                Pad = pad,
                Alphabet = codec.Alphabet | ByteSet.Of(pad),
                AlignRight = options.Word("align", "left", "right") == "right",
            };
        }

        codec = codec with { Trim = !isBytes && min == 0 && options.Flag("trim") };
        if (codec.Alphabet.IsEmpty)
        {
            module.Reporter.Report(DiagnosticKinds.BadValue, type.Name.Span, "No character is left that this field could hold.");
        }

        return codec.Alphabet.IsEmpty ? null : codec;
    }

    /// <summary>Reads <c>"A-Z0-9_"</c>. A hyphen that is first or last is itself.</summary>
    private ByteSet Characters(Expression expression)
    {
        string listed = _values.Bytes(expression) ?? "a";
        ByteSet set = default;
        for (int i = 0; i < listed.Length; i++)
        {
            bool isRange = i + 2 < listed.Length && listed[i + 1] == '-';
            if (isRange && listed[i] > listed[i + 2])
            {
                _values.Wrong<string>(expression, "ranges that go upwards, as in \"A-Z0-9\"");
            }

            set |= isRange ? ByteSet.Range(listed[i], Math.Max(listed[i], listed[i + 2])) : ByteSet.Of(listed[i]);
            i += isRange ? 2 : 0;
        }

        return set;
    }

    private DateCodec? Date(DateKind kind, Expression argument, string required, string optional)
    {
        if (_values.Bytes(argument) is not { } pattern)
        {
            return null;
        }

        List<string> parts = [.. PatternPart.Matches(pattern).Cast<Match>().Select(match => match.Value)];
        List<char> letters =
        [
            .. parts.Select(part => char.ToUpperInvariant(part.Last()) == 'F' ? 'f' : part[0]).Where(letter => "yMdHmsf".Contains(letter)),
        ];
        bool isRight =
            pattern.Length <= 64
            && !Miscased.IsMatch(pattern)
            && string.Concat(parts) == pattern
            && letters.Distinct().Count() == letters.Count
            && required.All(letters.Contains)
            && letters.All((required + optional).Contains)
            && (!letters.Contains('f') || letters.Contains('s'));
        return isRight
            ? new(kind, pattern)
            : _values.Wrong<DateCodec>(
                argument,
                kind switch
                {
                    DateKind.Date => "a pattern with dd, MM and yy or yyyy, once each",
                    DateKind.Time => "a pattern with HH and mm, and perhaps ss and a fraction, once each",
                    _ => "a pattern with dd, MM, yy or yyyy, HH and mm, and perhaps ss and a fraction, once each",
                }
            );
    }
}
