using System.Text.RegularExpressions;
using Trame.Language.Syntax;

namespace Trame.Language.Binding;

/// <summary>Settles a spec's C# namespace.</summary>
internal static class Namespaces
{
    // A type declared in one of these could hide one that the generated code uses.
    private static readonly Regex Taken = new(
        @"^(System(\..*)?|Trame(\.(Codecs|Commands|Descriptors|ByteString|(De|En)code[A-Z]\w*|IFrame|IMessage|Settings|ValueList|Violation)(\..*)?)?)$"
    );
    private static readonly Regex WellFormed = new(@"^[A-Za-z_]\w{0,99}(\.[A-Za-z_]\w{0,99}){0,15}\z", RegexOptions.ECMAScript);

    /// <summary>The namespaces that a type stands in: <c>A</c> and <c>A.B</c> for <c>A.B.C</c>.</summary>
    public static IEnumerable<string> Around(string fullName) =>
        Enumerable.Range(0, fullName.Length).Where(at => fullName[at] == '.').Select(at => fullName.Substring(0, at));

    public static string Bind(Token package, Expression? option, Values values)
    {
        if (option is not null && values.String(option) is { } chosen)
        {
            if (WellFormed.IsMatch(chosen) && !Taken.IsMatch(chosen))
            {
                return string.Join(".", chosen.Split('.').Select(part => char.IsUpper(part[0]) ? part : "@" + part));
            }

            values.Wrong<string>(option, "a C# namespace such as \"Acme.Scales\", other than System's and Trame's own");
        }

        string name = string.Join(".", package.Text.Split('.').Select(Names.Pascal));
        return Taken.IsMatch(name) ? "Specs." + name : name;
    }
}
