using Trame.Language.Text;

namespace Trame.Language.Binding;

/// <summary>An option of a spec that the language only carries, with the place of its value.</summary>
internal sealed record BackEndOption(string Name, string Value, SourceSpan Span)
{
    public const string CSharpNamespace = "csharp_namespace";
}
