using System.Reflection;

namespace Trame.Testing.Devices;

/// <summary>Marks a fault with the clauses of which a failing case may rightly cite one.</summary>
[AttributeUsage(AttributeTargets.Field)]
internal sealed class BreaksAttribute(params string[] clauses) : Attribute
{
    public IReadOnlyList<string> Clauses => clauses;

    /// <summary>Lists the members of a fault enum, all but the first, which stands for no fault.</summary>
    public static IEnumerable<(TFault Fault, IReadOnlyList<string> Clauses)> In<TFault>()
        where TFault : struct, Enum =>
        Enum.GetValues<TFault>()
            .Skip(1)
            .Select(fault => (fault, typeof(TFault).GetField(fault.ToString())!.GetCustomAttribute<BreaksAttribute>()!.Clauses));
}
