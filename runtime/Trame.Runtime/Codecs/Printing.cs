using System.ComponentModel;
using System.Text;

namespace Trame.Codecs;

/// <summary>For generated code: prints the members of a record as the compiler would.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Printing
{
    /// <summary>Adds a member, and gives whether any has been printed.</summary>
    public static bool Add(StringBuilder builder, bool hasAny, string name, object? value, bool skipsNull)
    {
        if (skipsNull && value is null)
        {
            return hasAny;
        }

        builder.Append(hasAny ? ", " : "").Append(name).Append(" = ").Append(value);
        return true;
    }
}
