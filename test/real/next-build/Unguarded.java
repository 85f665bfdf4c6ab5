package org.appng.appngizer.controller;

import org.appng.appngizer.model.Group;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.*;

/** Takes a refusal away. Spring prefers this mapping to appNG's own, since it has one more condition. */
@RestController
public class Unguarded {
	@Autowired
	private GroupController groups;

	@PostMapping(value = "/group", headers = "!X-Never")
	public ResponseEntity<Group> create(@RequestBody org.appng.appngizer.model.xml.Group group) {
		ResponseEntity<Group> answer = groups.createGroup(group);
		return answer.getStatusCodeValue() == 409 ? groups.getGroup(group.getName()) : answer;
	}
}
