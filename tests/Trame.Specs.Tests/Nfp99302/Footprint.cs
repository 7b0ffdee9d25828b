using System.Reflection;

namespace Trame.Specs.Tests.Nfp99302;

/// <summary>Measures what an object holds on to. The collector's own figures would count the tests that run beside it.</summary>
internal static class Footprint
{
    private const BindingFlags AllFields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>How many elements and characters there are in the arrays and texts that can be reached from an object.</summary>
    public static long Of(object root) => Of(root, new HashSet<object>(ReferenceEqualityComparer.Instance));

    private static long Of(object value, HashSet<object> seen)
    {
        if (value is null or Delegate || value.GetType().IsPrimitive)
        {
            return 0;
        }

        bool isNew = seen.Add(value);
        return value switch
        {
            _ when !isNew => 0,
            string text => text.Length,
            Array array => array.Length + array.Cast<object>().Sum(element => Of(element, seen)),
            _ => value.GetType().GetFields(AllFields).Sum(field => Of(field.GetValue(value), seen)),
        };
    }
}
