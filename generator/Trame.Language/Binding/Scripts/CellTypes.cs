using Trame.Language.Binding.Expressions;
using Trame.Language.Model;

namespace Trame.Language.Binding.Scripts;

/// <summary>What a scenario can read of a cell of the rights.</summary>
internal static class CellTypes
{
    /// <summary>A cell's own facts, and all that some right attaches. The other rights have none for that.</summary>
    public static Dictionary<string, ExpressionType> Of(
        Seq<RightModel> rights,
        IEnumerable<string> roles,
        IReadOnlyDictionary<string, ExpressionType> settings
    )
    {
        var facts = new Dictionary<string, ExpressionType>();
        foreach (RightProperty attribute in rights.SelectMany(right => right.Attributes))
        {
            Attach(facts, attribute.Name, FieldTypes.Of(attribute.Value));
        }

        // A right's setting is named "setting.RIGHT".
        foreach (KeyValuePair<string, ExpressionType> setting in settings)
        {
            if (setting.Key.Split('.') is [var name, _])
            {
                Attach(facts, name, setting.Value);
            }
        }

        facts["name"] = ExpressionType.TextOf([.. rights.Select(right => right.Name)]);
        facts["role"] = ExpressionType.TextOf([.. roles]);
        facts["operation"] = ExpressionType.TextOf("read", "write");
        facts["clause"] = ExpressionType.Text;

        foreach (string name in new[] { "allowed", "common", "joker", "readable", "writable" })
        {
            facts[name] = ExpressionType.Flag;
        }

        return facts;
    }

    private static void Attach(Dictionary<string, ExpressionType> facts, string name, ExpressionType type)
    {
        ExpressionType others = facts.TryGetValue(name, out ExpressionType? known) ? known : ExpressionType.Absent;
        facts[name] = others.Or(type);
    }
}
