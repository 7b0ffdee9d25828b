using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Values;

/// <summary>The parameters through which a caller gives the fields of a message.</summary>
internal static class FieldParameters
{
    /// <summary>A parameter for each field. Those at the end that can be left out have a default.</summary>
    public static IEnumerable<string> Of(TypeModel type, CSharpNames names, Func<TypeName, string> writeType, Func<Field, string> nameOf)
    {
        List<Field> fields = [.. type.Fields];
        int lastNeeded = fields.FindLastIndex(IsNeeded);
        for (int index = 0; index < fields.Count; index++)
        {
            Field field = fields[index];
            string parameter = writeType(ValueEmitter.PropertyTypeOf(field, names)) + " " + nameOf(field);
            yield return index <= lastNeeded ? parameter : $"{parameter} = {DefaultOf(field)}";
        }
    }

    private static bool IsNeeded(Field field) => field.Default is null && (field.Presence == Presence.Required || field.MinCount > 0);

    private static string DefaultOf(Field field) => field.Default is { } number ? CSharp.Number(number) : "default";
}
