using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Trame.Language.Analysis;
using Trame.Language.Binding;
using Trame.Language.Diagnostics;

namespace Trame.Generator.Naming;

/// <summary>Settles a spec's C# namespace.</summary>
internal static class Namespaces
{
    private const string RuntimeNames =
        @"Codecs|Commands|Descriptors|ByteString|(De|En)code[A-Z]\w*|IFrame|IMessage|Settings|ValueList|Violation";

    // A type declared in one of these could hide one that the generated code uses.
    private static readonly Regex Taken = new($@"^(System(\..*)?|Trame(\.({RuntimeNames})(\..*)?)?)$");

    private static readonly Regex WellFormed = new(@"^[A-Za-z_]\w{0,99}(\.[A-Za-z_]\w{0,99}){0,15}\z", RegexOptions.ECMAScript);

    /// <summary>The one that the spec chooses if that will do, and otherwise one made of its package.</summary>
    public static string Of(SpecOutline spec)
    {
        BackEndOption? chosen = OptionOf(spec);
        if (chosen is not null && IsUsable(chosen.Value))
        {
            return string.Join(".", chosen.Value.Split('.').Select(EscapeKeyword));
        }

        string name = string.Join(".", spec.Package.Text.Split('.').Select(Casing.Pascal));
        return Taken.IsMatch(name) ? "Specs." + name : name;
    }

    public static IEnumerable<SpecDiagnostic> MistakesOf(SpecOutline spec)
    {
        const string Message = "Expected a C# namespace such as \"Acme.Scales\", other than System's and Trame's own.";
        BackEndOption? chosen = OptionOf(spec);
        return chosen is null || IsUsable(chosen.Value) ? [] : [SpecDiagnostic.At(chosen.Span, DiagnosticKinds.BadValue, Message)];
    }

    /// <summary>The namespaces that a type stands in: <c>A</c> and <c>A.B</c> for <c>A.B.C</c>.</summary>
    public static IEnumerable<string> Around(string fullName)
    {
        IEnumerable<int> dots = Enumerable.Range(0, fullName.Length).Where(at => fullName[at] == '.');
        return dots.Select(dot => fullName.Substring(0, dot));
    }

    private static BackEndOption? OptionOf(SpecOutline spec) =>
        spec.BackEndOptions.FirstOrDefault(option => option.Name == BackEndOption.CSharpNamespace);

    private static bool IsUsable(string name) => WellFormed.IsMatch(name) && !Taken.IsMatch(name);

    private static string EscapeKeyword(string part) => SyntaxFacts.GetKeywordKind(part) == SyntaxKind.None ? part : "@" + part;
}
