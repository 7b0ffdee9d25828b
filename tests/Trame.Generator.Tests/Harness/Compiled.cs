using System.Reflection;
using Trame.Descriptors;

namespace Trame.Generator.Tests.Harness;

/// <summary>Generated code that has been loaded, reached through its descriptors.</summary>
internal sealed class Compiled(Assembly assembly)
{
    public IReadOnlyList<ProtocolDescriptor> Protocols { get; } =
    [
        .. assembly
            .GetExportedTypes()
            .Select(type => type.GetProperty("Descriptor", BindingFlags.Public | BindingFlags.Static)?.GetValue(null))
            .OfType<ProtocolDescriptor>(),
    ];

    public IReadOnlyList<Type> Types => assembly.GetTypes();

    public TypeDescriptor this[string name] => Protocols.SelectMany(protocol => protocol.Types).First(type => type.Name == name);

    /// <summary>Calls a static method of the class <c>User</c>.</summary>
    public T Call<T>(string method) =>
        (T)assembly.GetType("User")!.GetMethod(method)!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null)!;
}
