using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;

namespace Trame.Language.Binding.Layouts;

/// <summary>Binds <c>real</c>.</summary>
internal sealed class RealBinder(Module module, TypeSyntax type, OptionReader options)
{
    private const int MostCharacters = 64;

    /// <summary>With the digit before the point, as many as tell any two doubles apart.</summary>
    private const int MostPlaces = 16;

    public RealCodec? Bind()
    {
        if (module.Constants.Size(type.Arguments[0], 1, MostCharacters) is not (int min, int max))
        {
            return null;
        }
        var codec = new RealCodec(min, max)
        {
            Places = options.Integer("places", 0, MostPlaces),
            WritesPlus = WritesPlus(),
            Min = options.Number("min"),
            Max = options.Number("max"),
        };
        if (codec.Min > codec.Max)
        {
            module.Reporter.Report(DiagnosticKinds.BadValue, type.Name.Span, "'min' may not exceed 'max'.");
        }
        // A digit, the point, and an exponent such as E+00.
        int narrowest = (codec.WritesPlus ? 1 : 0) + (codec.Places > 0 ? "0.E+00".Length + codec.Places.Value : 0);
        if (narrowest > max)
        {
            module.Reporter.Report(
                DiagnosticKinds.BadValue,
                type.Name.Span,
                $"With these places, a number takes {narrowest} characters or more."
            );
        }

        return codec;
    }

    private bool WritesPlus()
    {
        if (options["sign"] is not { } sign || module.Constants.Bytes(sign) is not { } signs)
        {
            return false;
        }
        if (signs is not ("-" or "+-"))
        {
            module.Constants.Refuse(sign, "\"-\" to write a sign only when negative, or \"+-\" to write it always");
        }
        return signs == "+-";
    }
}
