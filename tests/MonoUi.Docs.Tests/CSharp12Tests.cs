using System.Reflection;
using System.Runtime.CompilerServices;

namespace MonoUi.Docs.Tests;

/// <summary>A default net8.0 project is C# 12, which expands <c>params</c> only into arrays.</summary>
public sealed class CSharp12Tests
{
    [Fact]
    public void Every_public_params_collection_has_an_array_overload()
    {
        var members = Directory.GetDirectories(Repository.PathOf("src"), "MonoUi*")
            .SelectMany(folder => Assembly.Load(Path.GetFileName(folder)).GetExportedTypes())
            .SelectMany(type => type.GetMembers().OfType<MethodBase>())
            .ToList();

        var arrays = members.Where(member => EndsWith<ParamArrayAttribute>(member)).Select(Signature);
        var collections = members.Where(member => EndsWith<ParamCollectionAttribute>(member)).Select(Signature).ToList();

        Assert.NotEmpty(collections);
        Assert.Empty(collections.Except(arrays));
    }

    // By name, as a library that is built for .NET 8 brings an attribute of its own.
    private static bool EndsWith<TAttribute>(MethodBase member) => member.GetParameters() is [.., var last]
        && last.CustomAttributes.Any(attribute => attribute.AttributeType.Name == typeof(TAttribute).Name);

    private static string Signature(MethodBase member)
    {
        var types = member.GetParameters().Select(parameter => parameter.ParameterType).ToArray();
        types[^1] = types[^1].GetElementType() ?? types[^1].GenericTypeArguments[0];
        return $"{member.DeclaringType}.{member.Name}({string.Join(", ", types.AsEnumerable())}...)";
    }
}
