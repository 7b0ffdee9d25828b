using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes code that visits the values which a field of <c>value</c> has: none, one or several.</summary>
internal static class Elements
{
    /// <summary>Writes a block that runs for each element, with the element's expression and, in a list, <c>i</c>.</summary>
    public static void ForEach(CodeWriter code, CodecClass owner, Identifiers locals, Field field, Action<string> body)
    {
        string property = owner.ValueOf(field);
        switch (field.Presence)
        {
            case Presence.Required:
                body(property);
                break;
            case Presence.Repeated:
                string elements = locals.Local(owner.Property(field));
                code.Line($"var {elements} = {Known.Quick}.SpanOf({property});");
                code.Block($"for (int i = 0; i < {elements}.Length; i++)", () => body($"{elements}[i]"));
                break;
            default:
                string element = locals.Local(owner.Property(field));
                code.Block($"if ({property} is {{ }} {element})", () => body(element));
                break;
        }
    }
}
