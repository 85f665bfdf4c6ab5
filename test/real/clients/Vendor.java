import java.io.File;
import org.appng.appngizer.client.AppNGizer;
import org.appng.appngizer.model.xml.*;

/** Drives the vendor's client, and prints what it was told. Arguments: origin, secret, the folder for packages, a package. */
public class Vendor {
  public static void main(String[] arguments) throws Exception {
    AppNGizer client = new AppNGizer(arguments[0], arguments[1]);
    System.out.println("release " + client.login().getVersion());

    Group group = new Group();
    group.setName("Editors");
    group.setDescription("first");
    System.out.println("created " + client.createGroup(group).getSelf().replace(arguments[0], "ORIGIN"));
    System.out.println("read " + client.group("Editors").getDescription());
    group.setDescription("second");
    client.updateGroup("Editors", group);
    System.out.println("read " + client.group("Editors").getDescription());

    Repository repository = new Repository();
    repository.setName("Local");
    repository.setUri("file:" + arguments[2]);
    repository.setEnabled(true);
    repository.setMode(RepositoryMode.ALL);
    repository.setType(RepositoryType.LOCAL);
    client.createRepository(repository);
    System.out.println("uploaded " + client.uploadPackage("Local", new File(arguments[3])).getVersion());

    client.deleteRepository("Local");
    client.deleteGroup("Editors");
    System.out.println("groups " + client.groups().getGroup().size());
  }
}
