using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Binds <c>text</c>, <c>char</c> and <c>bytes</c>.</summary>
internal sealed class TextBinder(Module module, TypeSyntax type, OptionReader options, FieldBinder? earlier)
{
    private readonly ConstantReader _constants = module.Constants;
    private readonly bool _isBytes = type.Name.Text == "bytes";

    /// <param name="wordEnds">Bytes that it leaves out unless it says otherwise.</param>
    public TextCodec? Bind(ByteSet wordEnds)
    {
        TextEncoding? encoding = _isBytes ? null : Encoding();
        if (Sized(Alphabet(wordEnds, encoding)) is not { } codec)
        {
            return null;
        }

        if (!_isBytes)
        {
            codec = WithTextOptions(codec with { Encoding = encoding });
        }

        if (codec is { FixedLength: { } size, Encoding.UnitSize: var unit } && size % unit != 0)
        {
            module.Reporter.Report(
                DiagnosticKinds.BadValue,
                type.Name.Span,
                $"The size is in bytes, and a character here takes {unit} or more."
            );
            return null;
        }

        if (codec.Alphabet.IsEmpty)
        {
            module.Reporter.Report(DiagnosticKinds.BadValue, type.Name.Span, "No character is left that this field could hold.");
            return null;
        }

        return codec;
    }

    private TextCodec? Sized(ByteSet alphabet)
    {
        if (type.Arguments is not [var argument])
        {
            return new TextCodec(1, 1, alphabet, _isBytes);
        }
        if (earlier?.Sizes.IsFormula(argument) == true)
        {
            SizeRule? rule = earlier.Sizes.Bind(argument, Limits.FrameBytes);
            return rule is null ? null : new TextCodec(rule.Min, rule.Max, alphabet, _isBytes) { Size = rule };
        }
        return _constants.Size(argument, 0, Limits.FrameBytes) is (int min, int max) ? new TextCodec(min, max, alphabet, _isBytes) : null;
    }

    private TextEncoding? Encoding()
    {
        string? name = options.Word("encoding", [.. TextEncoding.All.Select(encoding => encoding.Name)]);
        return TextEncoding.All.FirstOrDefault(encoding => encoding.Name == name);
    }

    private ByteSet Alphabet(ByteSet wordEnds, TextEncoding? encoding)
    {
        // Any byte can be half of a wide character.
        if (encoding?.UnitSize > 1)
        {
            return ByteSet.All;
        }
        ByteSet aboveAscii = encoding is null ? default : ByteSet.All - ByteSet.Ascii;
        ByteSet usual = _isBytes ? ByteSet.All : ByteSet.PrintableAscii | aboveAscii;
        ByteSet allowed = options["chars"] is { } chars ? Characters(chars) : usual - wordEnds;
        return allowed - ByteSet.Of(options.Bytes("except") ?? "");
    }

    /// <summary>Reads <c>"A-Z0-9_"</c>. A hyphen that is first or last is itself.</summary>
    private ByteSet Characters(Expression expression)
    {
        if (_constants.Bytes(expression) is not { } listed)
        {
            return ByteSet.All;
        }

        ByteSet set = default;
        int at = 0;
        while (at < listed.Length)
        {
            bool isRange = at + 2 < listed.Length && listed[at + 1] == '-';
            char first = listed[at];
            char last = isRange ? listed[at + 2] : first;
            if (first > last)
            {
                _constants.Refuse(expression, "ranges that go upwards, as in \"A-Z0-9\"");
            }

            set |= ByteSet.Range(first, Math.Max(first, last));
            at += isRange ? "A-Z".Length : 1;
        }

        return set;
    }

    private TextCodec WithTextOptions(TextCodec codec)
    {
        if (options["unlike"] is { } unlike)
        {
            codec = codec with { Unlike = SpelledEnum(unlike) };
        }

        char? pad = codec.Min == codec.Max ? options.Byte("pad") : null;
        if (pad is { } filler && codec.Encoding is not null && !ByteSet.Ascii.Contains(filler))
        {
            module.Reporter.Report(DiagnosticKinds.BadValue, type.Name.Span, "Encoded text is padded with a character of ASCII.");
        }
        if (pad is not null)
        {
            codec = codec with
            {
                Pad = pad,
                Alphabet = codec.Alphabet | ByteSet.Of(pad.Value),
                AlignRight = options.Word("align", "left", "right") == "right",
            };
        }

        return codec with
        {
            Trim = codec.Min == 0 && options.Flag("trim"),
        };
    }

    private EnumRef? SpelledEnum(Expression expression)
    {
        if (expression is NameExpression name)
        {
            switch (module.Types.Find(name.Token))
            {
                case EnumSymbol words when words.Model.IsSpelled || words.IsBroken:
                    return words.Model.Ref;
                case null:
                    return null;
            }
        }

        module.Reporter.Report(DiagnosticKinds.BadValue, expression.Span, "Expected the name of an enum of char or text.");
        return null;
    }
}
